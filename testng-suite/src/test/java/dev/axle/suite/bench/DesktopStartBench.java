package dev.axle.suite.bench;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** How long a private desktop takes until it answers, to show an application, and to close. */
public final class DesktopStartBench {
  private static final int RUNS = Integer.getInteger("runs", 10);

  private final List<Double> starts = new ArrayList<>();
  private final List<Double> launches = new ArrayList<>();
  private final List<Double> closes = new ArrayList<>();

  private DesktopStartBench() {}

  public static void main(String[] arguments) {
    System.out.println(
        "| Desktop | Ready (ms) | Slowest (ms) | Launch galculator (ms) | Close (ms) |\n"
            + "|---".repeat(5)
            + "|");
    report("The JVM's first", DesktopOptions.defaults(), 1);
    report("Later ones", DesktopOptions.defaults(), RUNS);
    report("Layout `us,ru`", DesktopOptions.defaults().withLayout("us,ru"), RUNS);
  }

  private static void report(String name, DesktopOptions options, int runs) {
    DesktopStartBench bench = new DesktopStartBench();
    for (int run = 0; run < runs; run++) {
      bench.runOnce(options);
    }
    System.out.printf(
        "| %s | %.0f | %.0f | %.0f | %.0f |%n",
        name,
        Samples.median(bench.starts),
        Collections.max(bench.starts),
        Samples.median(bench.launches),
        Samples.median(bench.closes));
  }

  private void runOnce(DesktopOptions options) {
    long start = System.nanoTime();
    try (Desktop desktop = Desktop.startPrivate(options)) {
      Samples.checkSame(desktop.apps(), List.of());
      Samples.checkSame(desktop.screenSize(), options.size());
      starts.add((System.nanoTime() - start) / 1e6);
      launches.add(Samples.millis(() -> desktop.launch("galculator")));
      closes.add(Samples.millis(desktop::close));
    }
  }
}
