package dev.axle.cli.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs {@code ax} as a real process. Immutable. */
public final class Ax {
  private final Map<String, String> environment;
  private final Path folder;

  private Ax(Map<String, String> environment, Path folder) {
    this.environment = Map.copyOf(environment);
    this.folder = folder;
  }

  /** On the desktop with that environment. */
  public static Ax on(Map<String, String> environment) {
    Map<String, String> own = new HashMap<>(environment);
    // As scripts/ax does: Swing's bridge is of no use to ax, and the JVM would print a notice.
    own.remove("JAVA_TOOL_OPTIONS");
    return new Ax(own, Path.of("").toAbsolutePath());
  }

  /** Where there is no desktop. */
  public static Ax withoutDesktop() {
    return on(
        Map.of(
            "PATH",
            System.getenv("PATH"),
            "HOME",
            System.getProperty("user.home"),
            "LANG",
            "C.UTF-8"));
  }

  public Ax with(String variable, String value) {
    Map<String, String> changed = new HashMap<>(environment);
    changed.put(variable, value);
    return new Ax(changed, folder);
  }

  public Ax in(Path folder) {
    return new Ax(environment, folder);
  }

  /** The words that start {@code ax} with those arguments. */
  public static List<String> command(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData"));
    if (Runtime.version().feature() >= 23) {
      command.addAll(
          List.of("--enable-native-access=ALL-UNNAMED", "--sun-misc-unsafe-memory-access=allow"));
    }
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), "dev.axle.cli.Main"));
    command.addAll(List.of(arguments));
    return command;
  }

  /** Runs it to its end, with nothing on standard input. */
  public Result run(String... arguments) {
    try (Running running = start(arguments)) {
      return running.finish();
    }
  }

  /** Runs a bash script to its end. In it, {@code ax} is a function. */
  public Result shell(String script) {
    try (Running running = startShell(script, List.of())) {
      return running.finish();
    }
  }

  public Running start(String... arguments) {
    return startShell("exec env --default-signal \"${AX[@]}\"", List.of(arguments));
  }

  /** Starts it on a pseudo-terminal, which is then its standard input, output and error. */
  public Running startOnTerminal(String... arguments) {
    return startShell(
        "SHELL=/bin/bash exec script -qefc \"stty rows 50 cols 200; exec ${AX[*]@Q}\" /dev/null",
        List.of(arguments));
  }

  /** Words travel as escaped bytes, since this JVM's own locale may be unable to spell them. */
  private Running startShell(String script, List<String> arguments) {
    StringBuilder words = new StringBuilder();
    command(arguments.toArray(String[]::new))
        .forEach(word -> words.append(' ').append(quote(word)));
    ProcessBuilder builder =
        new ProcessBuilder(
            "bash",
            "-c",
            "AX=(" + words + "); ax() { \"${AX[@]}\" \"$@\"; }; eval " + quote(script));
    builder.directory(folder.toFile()).environment().clear();
    builder.environment().putAll(environment);
    try {
      return new Running(builder.start());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String quote(String word) {
    StringBuilder quoted = new StringBuilder("$'");
    for (byte each : word.getBytes(UTF_8)) {
      boolean isPlain = each >= ' ' && each != '\'' && each != '\\';
      quoted.append(isPlain ? String.valueOf((char) each) : "\\x%02x".formatted(each));
    }
    return quoted.append('\'').toString();
  }
}
