package dev.axle.internal.jni.remote;

import dev.axle.internal.jni.FailureFactory;
import java.util.Map;

/** Whom Axle asks for leave to send input on GNOME and KDE. */
public enum InputRoute {
  /** The RemoteDesktop portal, which asks the user. */
  PORTAL,
  /** The compositor's own interface, which asks nobody. */
  DIRECT;

  public static final String VARIABLE = "AXLE_WAYLAND_INPUT";

  /** The route that an environment chooses. */
  public static InputRoute of(Map<String, String> environment, FailureFactory failures) {
    String value = environment.getOrDefault(VARIABLE, "");
    return switch (value) {
      case "", "portal" -> PORTAL;
      case "direct" -> DIRECT;
      default ->
          throw failures.create(
              "NO_DESKTOP",
              VARIABLE
                  + " is \""
                  + value
                  + "\". Set it to \"portal\", which is the default and asks the user once, or to"
                  + " \"direct\", which uses the compositor's own interface with no dialog.",
              -1);
    };
  }
}
