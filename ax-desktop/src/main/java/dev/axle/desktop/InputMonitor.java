package dev.axle.desktop;

import dev.axle.keyboard.Key;
import dev.axle.model.NoDesktopException;
import dev.axle.model.Registration;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.platform.InputSubscription;
import dev.axle.model.internal.platform.MonitoredInput;
import dev.axle.mouse.MouseButton;
import java.util.function.Consumer;

/**
 * Reports the keys and clicks that one application receives, and no other's. Keys typed into its
 * password fields are among them. It lives until it or its desktop is closed.
 */
public final class InputMonitor implements Registration {
  private final InputSubscription subscription;
  private final Registration registration;

  private InputMonitor(InputSubscription subscription, Registration registration) {
    this.subscription = subscription;
    this.registration = registration;
  }

  /**
   * Starts to call {@code listener}, in order and from any thread. The listener should return at
   * once; if it throws, that is logged.
   *
   * @throws UnsupportedException in a session that lets no program monitor input, such as Wayland's
   */
  public static InputMonitor start(App app, Consumer<? super UserInput> listener) {
    Desktop desktop = app.desktop();
    InputSubscription subscription =
        desktop.platform().monitorInput(app.pid(), input -> deliver(listener, toPublic(input)));
    return new InputMonitor(subscription, desktop.elements.keep(subscription));
  }

  /**
   * Returns once the listener has received all that happened before the call.
   *
   * @throws NoDesktopException if the desktop has gone
   * @throws IllegalStateException if this is closed
   */
  public void catchUp() {
    subscription.catchUp();
  }

  @Override
  public void close() {
    registration.close();
  }

  private static void deliver(Consumer<? super UserInput> listener, UserInput input) {
    try {
      listener.accept(input);
    } catch (RuntimeException e) {
      System.getLogger(InputMonitor.class.getName())
          .log(System.Logger.Level.WARNING, "An input listener failed", e);
    }
  }

  private static UserInput toPublic(MonitoredInput input) {
    if (input instanceof MonitoredInput.KeyPress press) {
      return new UserInput.Keystroke(press.keys());
    }
    if (input instanceof MonitoredInput.ButtonChange change) {
      return new UserInput.Button(
          new MouseButton(change.button()),
          change.isDown(),
          change.point(),
          change.modifiers().stream().map(held -> Key.valueOf(held.name())).toList(),
          change.time());
    }
    if (input instanceof MonitoredInput.WheelTurn turn) {
      return new UserInput.Wheel(turn.point(), turn.dx(), turn.dy());
    }
    return UserInput.WindowChange.valueOf(((MonitoredInput.WindowUpdate) input).name());
  }
}
