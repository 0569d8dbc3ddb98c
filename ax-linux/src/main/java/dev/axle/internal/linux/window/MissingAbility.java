package dev.axle.internal.linux.window;

import dev.axle.model.UnsupportedException;

/** Makes the exception for something that a display server cannot do. */
public final class MissingAbility {
  private MissingAbility() {}

  /** The exception to throw. {@code action} is a phrase such as "move or resize windows". */
  public static UnsupportedException of(String action) {
    return of("This desktop's display server", action);
  }

  /**
   * The exception for a Wayland compositor. {@code server} is its name, which starts the message.
   */
  public static UnsupportedException of(String server, String action) {
    return new UnsupportedException(
        server
            + " gives Axle no way to "
            + action
            + ". Use a private X11 desktop: Desktop.startPrivate() or `ax desktop -- COMMAND`.");
  }
}
