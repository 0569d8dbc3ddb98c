package dev.axle.swing;

import dev.axle.model.Action;
import java.util.Locale;

/** The way to the content that is to come into view. */
public enum ScrollDirection {
  /** The action {@code scroll_up}. */
  UP,
  /** The action {@code scroll_down}. */
  DOWN,
  /** The action {@code scroll_left}. */
  LEFT,
  /** The action {@code scroll_right}. */
  RIGHT;

  /** The action that scrolls a described element this way. */
  public Action action() {
    return Action.custom("scroll_" + name().toLowerCase(Locale.ROOT));
  }
}
