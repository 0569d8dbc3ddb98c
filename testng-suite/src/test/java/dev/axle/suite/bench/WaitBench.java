package dev.axle.suite.bench;

import static com.google.common.util.concurrent.Uninterruptibles.sleepUninterruptibly;
import static dev.axle.suite.bench.Samples.median;

import dev.axle.model.Role;
import dev.axle.suite.apps.Toolkit;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** How soon a wait returns once its element is there, and what waiting costs the application. */
public final class WaitBench {
  private static final int RUNS = Integer.getInteger("runs", 15);
  // The pauses are the workload: a wait that has been idle for a while.
  private static final Duration IDLE_BEFORE = Duration.ofMillis(700);
  private static final Duration IDLE_MEASURED = Duration.ofSeconds(5);

  private final Workload rows;
  private int inserted;

  private WaitBench(Workload rows) {
    this.rows = rows;
  }

  public static void main(String[] arguments) {
    System.out.println(
        "| Toolkit | Return, 10 rows (ms) | Return, 400 rows (ms) | Idle wait (% of a core) | No client (%) |\n"
            + "|---".repeat(5)
            + "|");
    for (Toolkit toolkit : Toolkit.selected()) {
      double few;
      try (Workload rows = new Workload(toolkit, 10)) {
        few = median(RUNS, new WaitBench(rows)::delay);
      }
      try (Workload rows = new Workload(toolkit, 400)) {
        WaitBench bench = new WaitBench(rows);
        double many = median(RUNS, bench::delay);
        double waiting = bench.idleShare();
        System.out.printf(
            "| %s | %.1f | %.1f | %.1f | %.1f |%n",
            toolkit.title(), few, many, waiting, bench.share());
      }
    }
  }

  /** From the application's word that it has inserted a row to the wait's return. */
  private double delay() {
    CompletableFuture<Long> returned = startWaiting();
    rows.program.command("insert 0 new" + inserted);
    long appeared = System.nanoTime();
    return Math.max(0, returned.join() - appeared) / 1e6;
  }

  private double idleShare() {
    CompletableFuture<Long> returned = startWaiting();
    double share = share();
    rows.program.command("insert 0 new" + inserted);
    returned.join();
    return share;
  }

  private double share() {
    double before = rows.applicationMillis();
    sleepUninterruptibly(IDLE_MEASURED);
    return 100 * (rows.applicationMillis() - before) / (double) IDLE_MEASURED.toMillis();
  }

  private CompletableFuture<Long> startWaiting() {
    String title = "Button new" + ++inserted;
    CompletableFuture<Long> returned =
        CompletableFuture.supplyAsync(
            () -> {
              rows.app.find(Role.BUTTON, title).waitFor();
              return System.nanoTime();
            });
    sleepUninterruptibly(IDLE_BEFORE);
    return returned;
  }
}
