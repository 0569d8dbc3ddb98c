package dev.axle.internal.linux.launch;

import dev.axle.internal.linux.process.ProcessTree;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;

/** Tells whether a program has used next to no processor time for a while. */
final class IdleDetector {
  // A blinking caret or an idle JVM stays under this share.
  private static final int PERCENT_OF_ONE_CORE = 5;
  private static final Duration SAMPLE_INTERVAL = Duration.ofMillis(200);

  private record Sample(long nanos, Duration used) {}

  private final ProcessTree processes;
  private final Duration span;
  private final Deque<Sample> samples = new ArrayDeque<>();

  IdleDetector(ProcessTree processes, Duration span) {
    this.processes = processes;
    this.span = span;
  }

  /** Call it often. It is false until the calls since the last {@link #reset} cover the span. */
  boolean isIdle() {
    long now = System.nanoTime();
    if (!samples.isEmpty() && now - samples.getLast().nanos() < SAMPLE_INTERVAL.toNanos()) {
      return false;
    }
    Duration used = processes.processorTime();
    samples.addLast(new Sample(now, used));
    Sample old = null;
    while (now - samples.getFirst().nanos() >= span.toNanos()) {
      old = samples.removeFirst();
    }
    Duration allowed = span.multipliedBy(PERCENT_OF_ONE_CORE).dividedBy(100);
    return old != null && used.minus(old.used()).abs().compareTo(allowed) <= 0;
  }

  void reset() {
    samples.clear();
  }
}
