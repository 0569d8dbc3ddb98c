package dev.axle.suite.bench;

import static com.google.common.util.concurrent.Uninterruptibles.sleepUninterruptibly;
import static dev.axle.suite.bench.Samples.median;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import dev.axle.model.Element;
import dev.axle.model.Registration;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.Backend;
import dev.axle.model.internal.element.ElementRegistry;
import dev.axle.suite.apps.SampleToolkit;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/** How soon a wait returns once its element is there, and what waiting costs the application. */
public final class WaitBench {
  private static final int RUNS = Integer.getInteger("runs", 11);
  private static final int WARM_UPS = 40;
  // The pauses are the workload: the element comes at any moment of a wait, or not at all.
  private static final int LONGEST_WAIT_MILLIS = 1_500;
  private static final Duration UNTIL_IDLE = Duration.ofSeconds(3);
  private static final Duration IDLE_MEASURED = Duration.ofSeconds(10);

  /**
   * Until the wait's return: from the application's word, and from its answer to a single call that
   * was sent at its first event. No client can know of the element before that.
   */
  private record Delay(double sinceWord, double sinceAnswer) {}

  private static final Executor THREADS =
      Executors.newCachedThreadPool(new ThreadFactoryBuilder().setDaemon(true).build());

  private final Workload rows;
  private final Random random = new Random(1);
  private int inserted;

  private WaitBench(Workload rows) {
    this.rows = rows;
  }

  public static void main(String[] arguments) {
    System.out.println(
        "| Toolkit | 10 rows: from the word | from the answer | 400 rows: from the word | from the answer"
            + " | Idle wait (% of a core) | No wait (%) |\n"
            + "|---".repeat(7)
            + "|");
    for (SampleToolkit toolkit : SampleToolkit.selected()) {
      System.out.print("| " + toolkit.title());
      try (Workload rows = new Workload(toolkit, 10)) {
        new WaitBench(rows).printDelays(WARM_UPS);
      }
      try (Workload rows = new Workload(toolkit, 400)) {
        WaitBench bench = new WaitBench(rows);
        bench.printDelays(0);
        System.out.printf(" | %.1f | %.1f |%n", bench.idleShare(), bench.share());
      }
    }
  }

  private void printDelays(int warmUps) {
    // Short waits warm up this JVM.
    for (int run = 0; run < warmUps; run++) {
      delay(Duration.ofMillis(20));
    }
    List<Delay> delays =
        Stream.generate(() -> delay(Duration.ofMillis(random.nextInt(LONGEST_WAIT_MILLIS))))
            .limit(RUNS)
            .toList();
    System.out.printf(
        " | %.1f | %.1f",
        median(delays.stream().map(Delay::sinceWord).toList()),
        median(delays.stream().map(Delay::sinceAnswer).toList()));
  }

  private Delay delay(Duration headStart) {
    CompletableFuture<Long> returned = startWaiting(headStart);
    Element application = rows.app.element();
    CompletableFuture<Boolean> event = new CompletableFuture<>();
    CompletableFuture<Long> answered =
        event.thenApplyAsync(came -> application.exists() ? System.nanoTime() : 0, THREADS);
    Backend backend = ElementRegistry.nodeOf(application).backend();
    try (Registration events = backend.onChange(() -> event.complete(true))) {
      rows.program.command("insert 0 new" + inserted);
      long word = System.nanoTime();
      long end = returned.join();
      long answer = event.isDone() ? Math.max(word, answered.join()) : word;
      rows.program.command("remove 0");
      return new Delay(Math.max(0, end - word) / 1e6, Math.max(0, end - answer) / 1e6);
    }
  }

  private double idleShare() {
    CompletableFuture<Long> returned = startWaiting(UNTIL_IDLE);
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

  private CompletableFuture<Long> startWaiting(Duration headStart) {
    String title = "Button new" + ++inserted;
    CompletableFuture<Long> returned =
        CompletableFuture.supplyAsync(
            () -> {
              rows.app.find(Role.BUTTON, title).waitFor();
              return System.nanoTime();
            },
            THREADS);
    sleepUninterruptibly(headStart);
    return returned;
  }
}
