package dev.axle.model.internal.element;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.axle.model.Element;
import dev.axle.model.Registration;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Waits for an application to change. An event ends a wait at once; for toolkits that stay silent
 * it also ends after a pause, which grows until looking costs the application a fiftieth of its
 * time.
 */
public final class Changes implements AutoCloseable {
  private static final long FIRST_PAUSE = MILLISECONDS.toNanos(20);
  private static final long USUAL_PAUSE = MILLISECONDS.toNanos(250);
  private static final int PAUSE_PER_LOOK = 50;

  private final Semaphore events = new Semaphore(0);
  private final Registration registration;
  private long pause = FIRST_PAUSE;
  private long lookStarted;

  Changes(LiveElement element) {
    element.elements.checkOpen();
    registration =
        element
            .node
            .backend()
            .onChange(
                () -> {
                  if (events.availablePermits() == 0) {
                    events.release();
                  }
                });
    lookStarted = System.nanoTime();
  }

  /**
   * Makes attempts until one gives a result: at once, on each change in the application of {@code
   * scope}, and last at the deadline. Empty if none did.
   */
  public static <T> Optional<T> until(
      Element scope, Deadline deadline, Supplier<Optional<T>> attempt) {
    Optional<T> result = attempt.get();
    if (result.isPresent() || deadline.hasPassed()) {
      return result;
    }
    try (Changes changes = new Changes(LiveElement.of(scope))) {
      // What changed before the registration sent no event, so look again first.
      while (true) {
        boolean last = deadline.hasPassed();
        result = attempt.get();
        if (result.isPresent() || last) {
          return result;
        }
        changes.await(deadline.remainingNanos());
      }
    }
  }

  /** The same for a condition. */
  public static boolean holds(Element scope, Deadline deadline, BooleanSupplier condition) {
    return until(
            scope, deadline, () -> condition.getAsBoolean() ? Optional.of(true) : Optional.empty())
        .isPresent();
  }

  /** Returns when it is worth looking again. */
  void await(long mostNanos) {
    long longestPause = Math.max(USUAL_PAUSE, (System.nanoTime() - lookStarted) * PAUSE_PER_LOOK);
    try {
      boolean changed = events.tryAcquire(Math.min(pause, mostNanos), NANOSECONDS);
      pause = changed ? FIRST_PAUSE : Math.min(pause * 2, longestPause);
    } catch (InterruptedException e) {
      throw Failures.interrupted("waiting for an application");
    }
    lookStarted = System.nanoTime();
  }

  @Override
  public void close() {
    registration.close();
  }
}
