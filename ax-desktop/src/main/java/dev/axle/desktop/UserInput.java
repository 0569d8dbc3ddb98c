package dev.axle.desktop;

import dev.axle.keyboard.Key;
import dev.axle.model.Point;
import dev.axle.mouse.MouseButton;
import java.time.Duration;
import java.util.List;

/** What an {@link InputMonitor} reports. Later releases may add kinds. */
public sealed interface UserInput {
  /**
   * A character, a named key or a chord.
   *
   * @param keys the key string that repeats it, fit to be joined to others; empty for a key that
   *     the grammar cannot name
   */
  record Keystroke(String keys) implements UserInput {
    /** Leaves out the keys, which may be part of a password. */
    @Override
    public String toString() {
      return "Keystroke";
    }
  }

  /**
   * A mouse button went down or came up.
   *
   * @param time on a clock whose zero means nothing
   */
  record Button(MouseButton button, boolean isDown, Point point, List<Key> modifiers, Duration time)
      implements UserInput {
    /** Copies the list. */
    public Button {
      modifiers = List.copyOf(modifiers);
    }
  }

  /** The wheel turned by one notch: right by {@code dx} or down by {@code dy}. */
  record Wheel(Point point, int dx, int dy) implements UserInput {}

  /** What happened to a window or a menu, reported in order with the input. */
  enum WindowChange implements UserInput {
    /** It appeared. */
    SHOWN,
    /** It went away. */
    HIDDEN,
    /** It moved or looks different. */
    CHANGED
  }
}
