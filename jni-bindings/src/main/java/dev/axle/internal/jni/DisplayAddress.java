package dev.axle.internal.jni;

import java.util.Map;

/** An X display and the file that holds its cookie; the file's name may be empty. */
public record DisplayAddress(String name, String authorityFile) {
  private static final String USE_A_PRIVATE_DESKTOP =
      "use a private desktop: Desktop.startPrivate() or `ax desktop -- COMMAND`.";

  /** The display that an environment names. Fails if it names none, or is a Wayland session. */
  public static DisplayAddress of(Map<String, String> environment, FailureFactory failures) {
    // Xwayland would take the calls, but they would reach only the X11 clients among the windows.
    if (!environment.getOrDefault("WAYLAND_DISPLAY", "").isEmpty()) {
      throw failures.create(
          "UNSUPPORTED",
          "Axle cannot reach the keyboard, mouse, windows or pixels of a Wayland session. Log in to"
              + " an X11 session, or "
              + USE_A_PRIVATE_DESKTOP,
          -1);
    }
    String name = environment.getOrDefault("DISPLAY", "");
    if (name.isEmpty()) {
      throw failures.create(
          "NO_DESKTOP",
          "There is no display: DISPLAY is not set. Run in a desktop session, or "
              + USE_A_PRIVATE_DESKTOP,
          -1);
    }
    String home = environment.get("HOME");
    return new DisplayAddress(
        name, environment.getOrDefault("XAUTHORITY", home == null ? "" : home + "/.Xauthority"));
  }
}
