package dev.axle.suite.bench;

import static dev.axle.suite.bench.Samples.median;
import static dev.axle.suite.bench.Samples.millis;

import com.sun.management.ThreadMXBean;
import dev.axle.suite.apps.SampleToolkit;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The first search in 400 and in 4,000 rows: Axle's share and the application's. */
public final class GrowthBench {
  private static final int RUNS = Integer.getInteger("runs", 5);
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private record Cost(double elapsed, double own, double megabytes, double application) {}

  private GrowthBench() {}

  public static void main(String[] arguments) {
    System.out.println(
        "| Toolkit | Elapsed (ms) | Axle's processor time (ms) | Allocated (MB) | Application's time (ms) |\n"
            + "|---".repeat(5)
            + "|");
    // With 4,000 rows Swing's bridge shows no tree within five minutes.
    for (SampleToolkit toolkit :
        SampleToolkit.selected().stream().filter(t -> t != SampleToolkit.SWING).toList()) {
      List<Cost> small = measure(toolkit, 400, 30);
      List<Cost> large = measure(toolkit, 4000, 1);
      System.out.print("| " + toolkit.title());
      for (ToDoubleFunction<Cost> part :
          List.<ToDoubleFunction<Cost>>of(
              Cost::elapsed, Cost::own, Cost::megabytes, Cost::application)) {
        double before = median(small.stream().map(part::applyAsDouble).toList());
        double after = median(large.stream().map(part::applyAsDouble).toList());
        System.out.printf(" | %.0f → %.0f (%.1f×)", before, after, after / before);
      }
      System.out.println(" |");
    }
  }

  private static List<Cost> measure(SampleToolkit toolkit, int count, int warmUps) {
    List<Cost> costs = new ArrayList<>();
    try (Workload rows = new Workload(toolkit, count)) {
      for (int run = 0; run < warmUps + RUNS; run++) {
        double application = rows.applicationMillis();
        long bytes = THREADS.getCurrentThreadAllocatedBytes();
        long nanos = THREADS.getCurrentThreadCpuTime();
        double elapsed = millis(() -> rows.connected(rows::findLast));
        costs.add(
            new Cost(
                elapsed,
                (THREADS.getCurrentThreadCpuTime() - nanos) / 1e6,
                (THREADS.getCurrentThreadAllocatedBytes() - bytes) / 1e6,
                rows.applicationMillis() - application));
      }
    }
    return costs.subList(warmUps, costs.size());
  }
}
