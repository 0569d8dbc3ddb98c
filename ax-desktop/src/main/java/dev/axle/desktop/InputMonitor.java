package dev.axle.desktop;

import dev.axle.internal.jni.x11.InputTap;
import dev.axle.internal.linux.monitor.InputTapReader;
import dev.axle.internal.linux.monitor.KeysymNames;
import dev.axle.model.NoDesktopException;
import dev.axle.model.Point;
import dev.axle.model.Registration;
import dev.axle.model.UnsupportedException;
import dev.axle.mouse.MouseButton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Hears the keys and clicks that one application receives, and no other's. Keys typed into its
 * password fields are among them. It lives until it or its desktop is closed.
 */
public final class InputMonitor implements Registration {
  // The wheel comes as clicks of these buttons.
  private static final Map<Integer, Point> NOTCHES =
      Map.of(4, new Point(0, -1), 5, new Point(0, 1), 6, new Point(-1, 0), 7, new Point(1, 0));

  private final InputTapReader follower;
  private final Registration registration;

  private InputMonitor(InputTapReader follower, Registration registration) {
    this.follower = follower;
    this.registration = registration;
  }

  /**
   * Starts to call {@code listener}, in order and from any thread. The listener should return at
   * once; if it throws, that is logged.
   *
   * @throws UnsupportedException in a session that lets no program hear input, such as Wayland's
   */
  public static InputMonitor start(App app, Consumer<? super UserInput> listener) {
    Desktop desktop = app.desktop();
    InputTapReader follower =
        InputTapReader.start(
            desktop.environment(),
            app.pid(),
            event -> translate(event).ifPresent(input -> tell(listener, input)));
    return new InputMonitor(follower, desktop.elements.keep(follower));
  }

  /**
   * Returns once the listener has heard all that happened before the call.
   *
   * @throws NoDesktopException if the desktop has gone
   * @throws IllegalStateException if this is closed
   */
  public void catchUp() {
    follower.catchUp();
  }

  @Override
  public void close() {
    registration.close();
  }

  private static void tell(Consumer<? super UserInput> listener, UserInput input) {
    try {
      listener.accept(input);
    } catch (RuntimeException e) {
      System.getLogger(InputMonitor.class.getName())
          .log(System.Logger.Level.WARNING, "An input listener failed", e);
    }
  }

  private static Optional<UserInput> translate(InputTap.Event event) {
    return switch (event.kind()) {
      case KEY -> Optional.of(new UserInput.Keystroke(KeysymNames.keyString(event)));
      case BUTTON_DOWN, BUTTON_UP -> button(event, event.kind() == InputTap.Kind.BUTTON_DOWN);
      case WINDOW_SHOWN -> Optional.of(UserInput.WindowChange.SHOWN);
      case WINDOW_HIDDEN -> Optional.of(UserInput.WindowChange.HIDDEN);
      case WINDOW_MOVED -> Optional.of(UserInput.WindowChange.CHANGED);
    };
  }

  private static Optional<UserInput> button(InputTap.Event event, boolean isDown) {
    Point point = new Point(event.x(), event.y());
    Point notch = NOTCHES.get(event.code());
    if (notch != null) {
      return isDown
          ? Optional.of(new UserInput.Wheel(point, notch.x(), notch.y()))
          : Optional.empty();
    }
    Duration time = Duration.ofMillis(Integer.toUnsignedLong(event.time()));
    return Optional.of(
        new UserInput.Button(
            new MouseButton(event.code()), isDown, point, KeysymNames.modifiers(event), time));
  }
}
