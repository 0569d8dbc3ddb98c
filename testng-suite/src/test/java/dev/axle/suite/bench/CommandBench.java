package dev.axle.suite.bench;

import static dev.axle.suite.bench.Samples.checkSame;
import static dev.axle.suite.bench.Samples.median;

import dev.axle.suite.apps.SampleToolkit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The whole process of {@code ax find} in 400 rows, beside a pyatspi script that does the same. */
public final class CommandBench {
  private static final int RUNS = Integer.getInteger("runs", 5);

  private record Cost(double millis, double megabytes) {}

  private CommandBench() {}

  public static void main(String[] arguments) {
    System.out.println(
        "| Toolkit | ax find (ms) | pyatspi script (ms) | ratio | ax resident (MB) |\n"
            + "|---".repeat(5)
            + "|");
    for (SampleToolkit toolkit : SampleToolkit.selected()) {
      try (Workload rows = new Workload(toolkit, 400)) {
        String ax = Workload.CHECKOUT.resolve("scripts/ax").toString();
        Cost own =
            measure(rows, List.of(ax, "find", "" + rows.app.pid(), rows.lastButton.toString()));
        Cost peer = measure(rows, rows.peer("plain", "find", 1));
        System.out.printf(
            "| %s | %.0f | %.0f | %.1f× | %.0f |%n",
            toolkit.title(),
            own.millis(),
            peer.millis(),
            peer.millis() / own.millis(),
            own.megabytes());
      }
    }
  }

  private static Cost measure(Workload rows, List<String> command) {
    String meter =
        Workload.CHECKOUT.resolve("testng-suite/src/test/apps/peers/measure.py").toString();
    List<Double> millis = new ArrayList<>();
    List<Double> megabytes = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      List<String> lines =
          rows.run(Stream.concat(Stream.of("/usr/bin/python3", meter), command.stream()).toList());
      checkSame(lines.get(0).contains(rows.lastTitle), true);
      millis.add(Double.valueOf(lines.get(1)));
      megabytes.add(Double.valueOf(lines.get(2)));
    }
    return new Cost(median(millis), median(megabytes));
  }
}
