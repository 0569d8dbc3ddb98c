package dev.axle.model.internal.element;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.axle.model.Element;
import dev.axle.model.Registration;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Waits for an application to change. An event ends a wait at once. Some toolkits send no event, so
 * it also polls: often at first, and slowly once the application is idle. Slow polling uses at most
 * 1% of the application's time.
 */
public final class ChangeWaiter implements AutoCloseable {
  private static final long FIRST_PAUSE = MILLISECONDS.toNanos(20);
  private static final long UNTIL_IDLE = MILLISECONDS.toNanos(600);
  private static final long SHORTEST_IDLE_PAUSE = MILLISECONDS.toNanos(250);
  private static final int PAUSE_PER_LOOK = 100;

  private final Semaphore events = new Semaphore(0);
  private final Registration registration;
  private long pause = FIRST_PAUSE;
  private long lastLookNanos = Long.MAX_VALUE;
  private long idlePause = SHORTEST_IDLE_PAUSE;
  private long lookedAt = System.nanoTime();
  private long changedAt = lookedAt;
  private boolean idle;

  ChangeWaiter(LiveElement element) {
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
  }

  /**
   * Runs {@code check} until it gives a result: at once, on each change in the application of
   * {@code scope}, and last at the deadline. Returns empty if it never did.
   */
  public static <T> Optional<T> until(
      Element scope, Deadline deadline, Supplier<Optional<T>> check) {
    return until(scope, deadline, check, check);
  }

  /**
   * Waits in the same way, but right after a change it runs the cheaper {@code glance}, which may
   * miss a result.
   */
  public static <T> Optional<T> until(
      Element scope, Deadline deadline, Supplier<Optional<T>> check, Supplier<Optional<T>> glance) {
    long start = System.nanoTime();
    Optional<T> result = check.get();
    if (result.isPresent() || deadline.hasPassed()) {
      return result;
    }
    long firstLookNanos = System.nanoTime() - start;
    try (ChangeWaiter waiter = new ChangeWaiter(LiveElement.of(scope))) {
      waiter.noteLook(firstLookNanos);
      // What changed before the registration sent no event, so look again first.
      boolean thorough = false;
      while (true) {
        boolean last = deadline.hasPassed();
        result = unlessCutShort(thorough || last ? () -> waiter.look(check) : glance);
        if (result.isPresent() || last) {
          return result;
        }
        thorough = waiter.await(deadline.remainingNanos());
      }
    }
  }

  /** Waits until a condition holds. Returns false if the deadline passes first. */
  public static boolean holds(Element scope, Deadline deadline, BooleanSupplier condition) {
    return until(
            scope, deadline, () -> condition.getAsBoolean() ? Optional.of(true) : Optional.empty())
        .isPresent();
  }

  /** The first look was whole, so its result stands if the deadline ends a later one. */
  public static <T> Optional<T> unlessCutShort(Supplier<Optional<T>> look) {
    try {
      return look.get();
    } catch (WaitTimeoutException late) {
      if (late.reason() != WaitTimeoutException.Reason.STILL_SEARCHING) {
        throw late;
      }
      return Optional.empty();
    }
  }

  /** Looks, and learns what that costs. A look that fails, as at a timeout, says nothing of it. */
  <T> T look(Supplier<T> look) {
    long start = System.nanoTime();
    T seen = look.get();
    noteLook(System.nanoTime() - start);
    return seen;
  }

  /** Returns when it is worth looking again, and whether a glance would be too little by now. */
  boolean await(long mostNanos) {
    try {
      if (events.tryAcquire(Math.min(idle ? idlePause : pause, mostNanos), NANOSECONDS)) {
        changedAt = System.nanoTime();
        pause = FIRST_PAUSE;
      } else if (!idle) {
        pause *= 2;
      }
    } catch (InterruptedException e) {
      throw Failures.interrupted("waiting for an application");
    }
    idle = System.nanoTime() - changedAt > UNTIL_IDLE;
    return idle || System.nanoTime() - lookedAt > idlePause;
  }

  /** The quicker of the last two looks counts: one slow look may be a busy moment. */
  private void noteLook(long nanos) {
    idlePause = Math.max(SHORTEST_IDLE_PAUSE, Math.min(nanos, lastLookNanos) * PAUSE_PER_LOOK);
    lastLookNanos = nanos;
    lookedAt = System.nanoTime();
  }

  @Override
  public void close() {
    registration.close();
  }
}
