package dev.axle.suite.soak;

import dev.axle.desktop.Desktop;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.swing.DesktopJvm;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;

/** Runs the random verbs on Swing in process, which needs a child JVM on the desktop. */
public final class InProcessSoak {
  private static final String MARK = "failure ";

  private InProcessSoak() {}

  static List<SoakFailure> run(Desktop desktop, long seed, int count, Duration timeout) {
    return DesktopJvm.run(
            desktop,
            List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"),
            InProcessSoak.class,
            String.valueOf(seed),
            String.valueOf(count),
            timeout.toString())
        .stream()
        .filter(line -> line.startsWith(MARK))
        .map(line -> line.split(" ", 3))
        .map(
            words ->
                new SoakFailure(
                    SoakFailure.Kind.valueOf(words[1]),
                    URLDecoder.decode(words[2], StandardCharsets.UTF_8)))
        .toList();
  }

  /** Takes the seed, the count and the timeout, and prints a line for each failure. */
  public static void main(String[] arguments) {
    try (Desktop desktop = Desktop.current()) {
      for (SoakFailure failure :
          VerbSoak.runOn(
              desktop,
              SampleToolkit.IN_PROCESS,
              Long.parseLong(arguments[0]),
              Integer.parseInt(arguments[1]),
              Duration.parse(arguments[2]))) {
        System.out.println(
            MARK
                + failure.kind()
                + " "
                + URLEncoder.encode(failure.report(), StandardCharsets.UTF_8));
      }
    }
    System.exit(0);
  }
}
