package dev.axle.internal.linux.x11;

import dev.axle.internal.jni.X11Address;
import dev.axle.internal.jni.x11.NativeInputTap;
import dev.axle.model.NoDesktopException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.Point;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.platform.InputSubscription;
import dev.axle.model.internal.platform.MonitoredInput;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads one process's input from an X server. A thread reads each event as soon as it comes,
 * because a key must be decoded before the keymap changes again.
 */
final class X11InputReader implements InputSubscription {
  // The wheel comes as clicks of these buttons.
  private static final Map<Integer, Point> NOTCHES =
      Map.of(4, new Point(0, -1), 5, new Point(0, 1), 6, new Point(-1, 0), 7, new Point(1, 0));

  private final NativeInputTap tap;
  private final Consumer<NativeInputTap.Event> receiver;

  private X11InputReader(NativeInputTap tap, Consumer<MonitoredInput> listener) {
    this.tap = tap;
    this.receiver = event -> translate(event).ifPresent(listener);
  }

  static X11InputReader start(X11Address address, long pid, Consumer<MonitoredInput> listener) {
    X11InputReader reader =
        new X11InputReader(NativeInputTap.open(address, pid, Failures::create), listener);
    Thread thread = new Thread(reader::follow, "axle-input-monitor");
    thread.setDaemon(true);
    thread.start();
    return reader;
  }

  @Override
  public void catchUp() {
    tap.catchUp();
    tap.read(receiver);
  }

  @Override
  public void close() {
    tap.close();
  }

  private void follow() {
    try {
      do {
        tap.read(receiver);
      } while (tap.awaitInput());
    } catch (NoDesktopException | NotRespondingException | IllegalStateException ended) {
      // The next call of catchUp finds this out for itself.
    }
  }

  private static Optional<MonitoredInput> translate(NativeInputTap.Event event) {
    return switch (event.kind()) {
      case KEY -> Optional.of(new MonitoredInput.KeyPress(KeysymNames.keyString(event)));
      case BUTTON_DOWN -> button(event, true);
      case BUTTON_UP -> button(event, false);
      case WINDOW_SHOWN -> Optional.of(MonitoredInput.WindowUpdate.SHOWN);
      case WINDOW_HIDDEN -> Optional.of(MonitoredInput.WindowUpdate.HIDDEN);
      case WINDOW_MOVED -> Optional.of(MonitoredInput.WindowUpdate.CHANGED);
    };
  }

  private static Optional<MonitoredInput> button(NativeInputTap.Event event, boolean isDown) {
    Point point = new Point(event.x(), event.y());
    Point notch = NOTCHES.get(event.code());
    if (notch != null) {
      return isDown
          ? Optional.of(new MonitoredInput.WheelTurn(point, notch.x(), notch.y()))
          : Optional.empty();
    }
    Duration time = Duration.ofMillis(Integer.toUnsignedLong(event.time()));
    return Optional.of(
        new MonitoredInput.ButtonChange(
            event.code(), isDown, point, KeysymNames.modifiers(event), time));
  }
}
