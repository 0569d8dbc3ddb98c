package dev.axle.suite.soak;

import com.google.common.base.Stopwatch;
import com.google.common.util.concurrent.Futures;
import dev.axle.desktop.Desktop;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.SuiteDesktops;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Spreads random verbs over the samplers, each on a desktop of its own. With busy threads it drives
 * several samplers at once, and the verbs have Axle's default timeouts.
 */
public record VerbSoak(List<SampleToolkit> toolkits, long seed, int verbs, int busyThreads) {
  private static final int SAMPLERS_AT_ONCE = 4;

  /** What a run found. */
  public record Result(VerbSoak soak, List<SoakFailure> failures, Duration time) {
    public String summary() {
      return "%d verbs with seed %d on %s with %d busy threads: %d false successes, %d flakes, %d s."
          .formatted(
              soak.verbs,
              soak.seed,
              soak.toolkits.stream().map(SampleToolkit::title).toList(),
              soak.busyThreads,
              count(SoakFailure.Kind.FALSE_SUCCESS),
              count(SoakFailure.Kind.FLAKE),
              time.toSeconds());
    }

    private long count(SoakFailure.Kind kind) {
      return failures.stream().filter(failure -> failure.kind() == kind).count();
    }
  }

  /** The properties axle.soak.seed, axle.soak.verbs and axle.soak.load override the defaults. */
  public static VerbSoak fromProperties(int verbs, int busyThreads) {
    return new VerbSoak(
        selectedToolkits(),
        Long.getLong("axle.soak.seed", 1),
        Integer.getInteger("axle.soak.verbs", verbs),
        Integer.getInteger("axle.soak.load", busyThreads));
  }

  static List<SampleToolkit> selectedToolkits() {
    List<SampleToolkit> toolkits = new ArrayList<>(SampleToolkit.withSampler());
    if (System.getProperty("axle.toolkits", "").isBlank()) {
      toolkits.add(SampleToolkit.IN_PROCESS);
    }
    return toolkits;
  }

  public Result run() {
    Stopwatch clock = Stopwatch.createStarted();
    List<SoakFailure> failures = BusyThreads.during(busyThreads, this::runAll);
    return new Result(this, failures, clock.elapsed());
  }

  private List<SoakFailure> runAll() {
    ExecutorService pool = Executors.newFixedThreadPool(busyThreads > 0 ? SAMPLERS_AT_ONCE : 1);
    try {
      List<Future<List<SoakFailure>>> runs = new ArrayList<>();
      int total = toolkits.stream().mapToInt(this::weight).sum();
      int weighed = 0;
      for (SampleToolkit toolkit : toolkits) {
        long before = (long) verbs * weighed / total;
        weighed += weight(toolkit);
        int share = (int) ((long) verbs * weighed / total - before);
        runs.add(pool.submit(() -> runOne(toolkit, share)));
      }
      return runs.stream().flatMap(run -> Futures.getUnchecked(run).stream()).toList();
    } finally {
      pool.shutdownNow();
    }
  }

  /** Under load the samplers get about equal time, so the slow ones get fewer verbs. */
  private int weight(SampleToolkit toolkit) {
    if (busyThreads == 0) {
      return 1;
    }
    return switch (toolkit) {
      case GTK3, QT5, QT6, IN_PROCESS -> 4;
      case CHROMIUM, FIREFOX -> 2;
      case GTK4, ADWAITA, QUICK, SWING, WEBKIT -> 1;
    };
  }

  private List<SoakFailure> runOne(SampleToolkit toolkit, int count) {
    Stopwatch clock = Stopwatch.createStarted();
    try (Desktop desktop = SuiteDesktops.start()) {
      Duration timeout = busyThreads > 0 ? desktop.timeout() : AppLog.PATIENCE;
      List<SoakFailure> failures =
          toolkit == SampleToolkit.IN_PROCESS
              ? InProcessSoak.run(desktop, seed, count, timeout)
              : runOn(desktop, toolkit, seed, count, timeout);
      System.out.printf(
          "%s: %d verbs, %d failed, %s%n", toolkit.title(), count, failures.size(), clock);
      return failures;
    }
  }

  static List<SoakFailure> runOn(
      Desktop desktop, SampleToolkit toolkit, long seed, int count, Duration timeout) {
    if (!timeout.equals(desktop.timeout())) {
      desktop.setTimeout(timeout);
      desktop.setMessagingTimeout(timeout);
    }
    return new SamplerSoak(desktop, toolkit, seed, timeout)
        .run(count, new RandomVerbs(desktop, toolkit, seed)::next);
  }
}
