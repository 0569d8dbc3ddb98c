package dev.axle.model.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Comparators;
import java.math.BigDecimal;
import java.time.Duration;

/** The moment at which a whole operation gives up, on the monotonic clock. */
public final class Deadline {
  // Keeps "for ever" from overflowing a count of nanoseconds.
  private static final Duration LONGEST = Duration.ofDays(36_500);

  private final Duration timeout;
  private final long endNanos;

  private Deadline(Duration timeout, long endNanos) {
    this.timeout = timeout;
    this.endNanos = endNanos;
  }

  public static Deadline after(Duration timeout) {
    checkArgument(!timeout.isNegative(), "A timeout cannot be negative: %s", timeout);
    Duration bounded = Comparators.min(timeout, LONGEST);
    return new Deadline(bounded, System.nanoTime() + bounded.toNanos());
  }

  /** One that ends that much later. Messages still give the timeout that the user set. */
  public Deadline plus(Duration extra) {
    return new Deadline(timeout, endNanos + Comparators.min(extra, LONGEST).toNanos());
  }

  public long remainingNanos() {
    return Math.max(0, endNanos - System.nanoTime());
  }

  public Duration remaining() {
    return Duration.ofNanos(remainingNanos());
  }

  public boolean hasPassed() {
    return remainingNanos() == 0;
  }

  /** The whole timeout as messages give it, such as {@code 2.5 s}. */
  @Override
  public String toString() {
    return BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
  }
}
