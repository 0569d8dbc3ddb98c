package dev.axle.cli.record;

import static dev.axle.model.NotificationKind.ELEMENT_CREATED;
import static dev.axle.model.NotificationKind.ELEMENT_DESTROYED;
import static dev.axle.model.NotificationKind.FOCUSED_ELEMENT_CHANGED;
import static dev.axle.model.NotificationKind.LAYOUT_CHANGED;
import static dev.axle.model.NotificationKind.SELECTED_CHILDREN_CHANGED;
import static dev.axle.model.NotificationKind.STATE_CHANGED;
import static dev.axle.model.NotificationKind.TITLE_CHANGED;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.axle.desktop.App;
import dev.axle.desktop.InputMonitor;
import dev.axle.desktop.UserInput;
import dev.axle.desktop.UserInput.WindowChange;
import dev.axle.model.NotificationKind;
import dev.axle.model.Registration;
import dev.axle.model.internal.Failures;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;

/**
 * Holds the input that the recorder has not handled yet, in order with the application's changes.
 */
final class InputQueue implements AutoCloseable {
  private static final Set<NotificationKind> CHANGES =
      Set.of(
          ELEMENT_CREATED,
          ELEMENT_DESTROYED,
          FOCUSED_ELEMENT_CHANGED,
          LAYOUT_CHANGED,
          SELECTED_CHILDREN_CHANGED,
          STATE_CHANGED,
          TITLE_CHANGED);

  private final BlockingDeque<UserInput> waiting = new LinkedBlockingDeque<>();
  private final InputMonitor monitor;
  private final Registration changes;

  InputQueue(App app) {
    monitor = InputMonitor.start(app, this::add);
    changes = app.element().listen(CHANGES, change -> add(WindowChange.CHANGED));
  }

  Optional<UserInput> take(Duration timeout) {
    try {
      return Optional.ofNullable(waiting.poll(timeout.toNanos(), NANOSECONDS));
    } catch (InterruptedException e) {
      throw Failures.interrupted("recording");
    }
  }

  /** Makes sure that all the input so far is here. */
  void catchUp() {
    monitor.catchUp();
  }

  List<UserInput> waiting() {
    return List.copyOf(waiting);
  }

  Optional<UserInput> peek() {
    return Optional.ofNullable(waiting.peek());
  }

  private void add(UserInput input) {
    if (!(input instanceof WindowChange && input.equals(waiting.peekLast()))) {
      waiting.add(input);
    }
  }

  @Override
  public void close() {
    try (monitor) {
      changes.close();
    }
  }
}
