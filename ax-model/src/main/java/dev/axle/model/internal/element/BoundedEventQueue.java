package dev.axle.model.internal.element;

import static com.google.common.base.Preconditions.checkState;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.axle.model.NotificationKind;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.backend.BackendEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * A bounded queue of events. An {@code overflow} event takes the place of those that did not fit.
 */
final class BoundedEventQueue {
  static final int CAPACITY = 10_000;

  private final Deque<BackendEvent> events = new ArrayDeque<>();
  private long lost;
  private boolean closed;

  synchronized void put(BackendEvent event) {
    if (events.size() < CAPACITY || event.kind().equals(NotificationKind.APPLICATION_TERMINATED)) {
      events.add(event);
      lost = 0;
    } else {
      if (lost++ > 0) {
        events.removeLast();
      }
      events.add(
          new BackendEvent(
              NotificationKind.OVERFLOW, event.sender().backend().root(), Long.toString(lost)));
    }
    notifyAll();
  }

  /** Empty if the deadline passes first. */
  synchronized Optional<BackendEvent> take(Deadline deadline) {
    try {
      while (events.isEmpty() && !closed && !deadline.hasPassed()) {
        NANOSECONDS.timedWait(this, deadline.remainingNanos());
      }
    } catch (InterruptedException e) {
      throw Failures.interrupted("waiting for a notification");
    }
    checkState(!closed, "The subscription is closed.");
    return Optional.ofNullable(events.poll());
  }

  synchronized boolean isClosed() {
    return closed;
  }

  synchronized void close() {
    closed = true;
    events.clear();
    notifyAll();
  }
}
