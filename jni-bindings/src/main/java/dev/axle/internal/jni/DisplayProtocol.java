package dev.axle.internal.jni;

import java.util.Map;

/**
 * The kind of display server that an environment names. The input drivers and the window code both
 * choose by it, so they always agree.
 */
public enum DisplayProtocol {
  X11,
  WAYLAND,
  NONE;

  private static final String USE_A_PRIVATE_DESKTOP =
      "use a private desktop: Desktop.startPrivate() or `ax desktop -- COMMAND`.";

  public static DisplayProtocol of(Map<String, String> environment) {
    // Xwayland would take the calls, but they would reach only the X11 clients among the windows.
    if (!environment.getOrDefault("WAYLAND_DISPLAY", "").isEmpty()) {
      return WAYLAND;
    }
    return environment.getOrDefault("DISPLAY", "").isEmpty() ? NONE : X11;
  }

  /** The failure for an environment that names no display. */
  public static RuntimeException noDisplay(FailureFactory failures) {
    return failures.create(
        "NO_DESKTOP",
        "There is no display: DISPLAY is not set. Run in a desktop session, or "
            + USE_A_PRIVATE_DESKTOP,
        -1);
  }
}
