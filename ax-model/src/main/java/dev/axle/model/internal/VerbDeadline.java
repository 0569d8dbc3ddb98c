package dev.axle.model.internal;

import dev.axle.model.AxleException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.text.MatchingBudget;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The deadline of the verb that this thread is running. The layers below a locator read it here, so
 * that none of them starts a clock of its own.
 */
public final class VerbDeadline {
  /** What was done at the last moment still gets this long to show its effect. */
  public static final Duration GRACE = Duration.ofMillis(750);

  private static final Duration TIME_TO_TIDY = Duration.ofSeconds(5);
  private static final ThreadLocal<@Nullable Deadline> RUNNING = new ThreadLocal<>();

  private VerbDeadline() {}

  /** Runs {@code body} under that deadline. */
  public static <T extends @Nullable Object> T run(Deadline deadline, Supplier<T> body) {
    Deadline outer = RUNNING.get();
    RUNNING.set(deadline);
    try {
      return MatchingBudget.until(deadline::hasPassed, body);
    } finally {
      if (outer == null) {
        RUNNING.remove();
      } else {
        RUNNING.set(outer);
      }
    }
  }

  /**
   * Closes what a failed verb has opened, with time of its own: an open menu spoils the next verb.
   */
  public static AxleException tidyUp(AxleException failure, Runnable closing) {
    return run(
        Deadline.after(TIME_TO_TIDY),
        () -> {
          try {
            closing.run();
          } catch (AxleException alsoFailed) {
            failure.addSuppressed(alsoFailed);
          }
          return failure;
        });
  }

  /** Runs {@code input}, which takes as long as the user's text makes it, off the verb's clock. */
  public static void pausedFor(Runnable input) {
    Deadline verb = RUNNING.get();
    long start = System.nanoTime();
    input.run();
    if (verb != null) {
      RUNNING.set(verb.plus(Duration.ofNanos(System.nanoTime() - start)));
    }
  }

  /** Ends a search that is still going on when the running verb's time is over. */
  public static void checkSearch() {
    checkSearch(GRACE);
  }

  /** The same once the verb is that much overdue. */
  public static void checkSearch(Duration allowance) {
    Deadline verb = RUNNING.get();
    if (verb != null && verb.plus(allowance).hasPassed()) {
      throw new WaitTimeoutException(
          WaitTimeoutException.Reason.STILL_SEARCHING,
          "Axle was still reading the tree after %s. Start from a smaller part of it, or raise the timeout."
              .formatted(verb));
    }
  }

  /** Empty outside a verb, as in a call on an {@code Element}. */
  public static Optional<Deadline> current() {
    return Optional.ofNullable(RUNNING.get());
  }

  /** When to give up on an effect: with the running verb, or outside one after that time. */
  public static Deadline orAfter(Duration timeout) {
    return current().map(verb -> verb.plus(GRACE)).orElseGet(() -> Deadline.after(timeout));
  }

  /** For a wait with a limit of its own, which the running verb may cut short. */
  public static Deadline atMost(Duration limit) {
    Deadline own = Deadline.after(limit);
    Deadline verb = orAfter(limit);
    return verb.remainingNanos() < own.remainingNanos() ? verb : own;
  }
}
