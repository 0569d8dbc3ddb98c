package dev.axle.model.internal.text;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How long a user's regular expressions may run on this thread. It ends half a second of costly
 * matching after a deadline. Cheap matches spend none of it, so they never fail for being late.
 */
public final class MatchingBudget {
  private static final Duration WITHOUT_DEADLINE = Duration.ofSeconds(10);
  private static final long OVERTIME_NANOS = Duration.ofMillis(500).toNanos();
  private static final ThreadLocal<@Nullable MatchingBudget> RUNNING = new ThreadLocal<>();

  private final BooleanSupplier deadlineHasPassed;
  private long overtimeNanos;

  private MatchingBudget(BooleanSupplier deadlineHasPassed) {
    this.deadlineHasPassed = deadlineHasPassed;
  }

  /** Runs {@code body} under that deadline, or under that of its caller if it comes first. */
  public static <T extends @Nullable Object> T until(BooleanSupplier hasPassed, Supplier<T> body) {
    MatchingBudget outer = RUNNING.get();
    return under(
        new MatchingBudget(
            outer == null
                ? hasPassed
                : () -> hasPassed.getAsBoolean() || outer.deadlineHasPassed.getAsBoolean()),
        body);
  }

  /** Lets all matches in {@code body} share one budget, also where there is no deadline. */
  public static <T extends @Nullable Object> T shared(Supplier<T> body) {
    return under(current(), body);
  }

  /** The running budget, or else a new one of ten seconds. */
  public static MatchingBudget current() {
    MatchingBudget running = RUNNING.get();
    if (running != null) {
      return running;
    }
    long end = System.nanoTime() + WITHOUT_DEADLINE.toNanos();
    return new MatchingBudget(() -> System.nanoTime() - end >= 0);
  }

  /** Notes that much costly matching, and returns whether it may go on. */
  public boolean spend(long nanos) {
    if (deadlineHasPassed.getAsBoolean()) {
      overtimeNanos += nanos;
    }
    return overtimeNanos < OVERTIME_NANOS;
  }

  private static <T extends @Nullable Object> T under(MatchingBudget budget, Supplier<T> body) {
    MatchingBudget outer = RUNNING.get();
    RUNNING.set(budget);
    try {
      return body.get();
    } finally {
      if (outer == null) {
        RUNNING.remove();
      } else {
        RUNNING.set(outer);
      }
    }
  }
}
