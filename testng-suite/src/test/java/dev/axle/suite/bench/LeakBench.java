package dev.axle.suite.bench;

import com.google.common.io.MoreFiles;
import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Launch;
import dev.axle.model.NotificationKind;
import dev.axle.model.Role;
import dev.axle.model.Subscription;
import dev.axle.suite.apps.SampleProgram;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.platform.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Whether anything grows over 10,000 searches with subscriptions, or over 50 private desktops. */
public final class LeakBench {
  private static final int SEARCHES = Integer.getInteger("searches", 10_000);
  private static final int DESKTOPS = Integer.getInteger("desktops", 50);
  private static final int ROWS = 20;

  private LeakBench() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length == 0) {
      Path temporary = Files.createTempDirectory("leak");
      // With all of the heap resident from the start, what else becomes resident is native.
      List<String> options =
          List.of(
              "-Xms128m",
              "-Xmx128m",
              "-XX:+AlwaysPreTouch",
              // Or megabytes of garbage and of threads' buffers count as used after a collection.
              "-XX:MarkSweepAlwaysCompactCount=1",
              "-XX:-UseTLAB",
              "-Daxle.toolkits=" + System.getProperty("axle.toolkits", ""),
              "-Djava.io.tmpdir=" + temporary,
              "-Dsearches=" + SEARCHES,
              "-Ddesktops=" + DESKTOPS);
      Process measured =
          Machine.start(Machine.java(options, LeakBench.class, "measure").inheritIO());
      int exitCode = measured.onExit().join().exitValue();
      MoreFiles.deleteRecursively(temporary);
      System.exit(exitCode);
    }
    boolean flat = true;
    for (Object[] toolkit :
        SampleToolkit.among(SampleToolkit.GTK3, SampleToolkit.GTK4, SampleToolkit.QT6)) {
      flat &= searches((SampleToolkit) toolkit[0]);
    }
    flat &= desktops();
    System.exit(flat ? 0 : 1);
  }

  private static boolean searches(SampleToolkit toolkit) {
    try (SampleProgram rows = toolkit.program("rows", Integer.toString(ROWS));
        Desktop desktop = Desktop.startPrivate()) {
      App app = desktop.launch(Launch.of(rows.commandLine()));
      IntConsumer search =
          number -> {
            String title = "Button " + (number % ROWS + 1);
            try (Subscription unused = app.element().subscribe(NotificationKind.VALUE_CHANGED)) {
              Samples.checkSame(app.find(Role.BUTTON, title).element().title(), title);
            }
          };
      IntStream.range(0, SEARCHES / 10).forEach(search);
      Footprint before = Footprint.now().withApplication(app.pid());
      IntStream.range(0, SEARCHES).forEach(search);
      return Footprint.now()
          .withApplication(app.pid())
          .isFlatSince(before, "%,d searches on %s".formatted(SEARCHES, toolkit.title()));
    }
  }

  private static boolean desktops() {
    IntStream.rangeClosed(0, DESKTOPS / 10).forEach(number -> useADesktop());
    Footprint before = Footprint.now();
    IntStream.range(0, DESKTOPS).forEach(number -> useADesktop());
    return Footprint.now().isFlatSince(before, DESKTOPS + " private desktops");
  }

  private static void useADesktop() {
    try (Desktop desktop = Desktop.startPrivate()) {
      App calculator = desktop.launch("galculator");
      calculator.element().subscribe(NotificationKind.VALUE_CHANGED); // Left for close() to end.
      calculator.find(Role.BUTTON, "7").click();
      desktop.keyboard().type("*6=");
      calculator.find("[value=\"42\"]").waitFor();
      desktop.screenshot();
    }
  }
}
