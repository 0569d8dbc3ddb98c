package dev.axle.model.internal.platform;

import dev.axle.model.Point;
import java.time.Duration;
import java.util.List;

/** An event that a monitored application received. {@code UserInput} is its public form. */
public sealed interface MonitoredInput {
  /**
   * A character, a named key or a chord.
   *
   * @param keys the key string that repeats it; empty for a key that the grammar cannot name
   */
  record KeyPress(String keys) implements MonitoredInput {
    /** Leaves out the keys, which may be part of a password. */
    @Override
    public String toString() {
      return "KeyPress";
    }
  }

  /**
   * A mouse button went down or came up.
   *
   * @param button the number of a {@code MouseButton}
   * @param time on a clock whose zero means nothing
   */
  record ButtonChange(
      int button, boolean isDown, Point point, List<HeldModifier> modifiers, Duration time)
      implements MonitoredInput {}

  /** The wheel turned by one notch: right by {@code dx} or down by {@code dy}. */
  record WheelTurn(Point point, int dx, int dy) implements MonitoredInput {}

  /** A change to a window or a menu. Each has the name of a {@code UserInput.WindowChange}. */
  enum WindowUpdate implements MonitoredInput {
    SHOWN,
    HIDDEN,
    CHANGED
  }

  /** A modifier key that was down. Each has the name of its constant in {@code Key}. */
  enum HeldModifier {
    COMMAND,
    ALT,
    SUPER,
    SHIFT
  }
}
