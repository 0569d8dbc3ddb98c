package dev.axle.internal.jni.remote;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.dbus.DbusConnection;
import dev.axle.internal.jni.wayland.Compositor;
import java.util.Map;

/**
 * A started remote desktop session. It has a bus connection of its own and ends with it, so also
 * when this process is killed.
 */
public interface RemoteSession extends AutoCloseable {
  /** Starts one by the environment's {@link InputRoute}. The portal may ask the user first. */
  static RemoteSession start(Map<String, String> environment, FailureFactory failures) {
    if (InputRoute.of(environment, failures) == InputRoute.PORTAL) {
      return PortalSession.start(environment, Portal.TIME_TO_ANSWER, failures);
    }
    return switch (Compositor.of(environment)) {
      case GNOME -> MutterSession.start(environment, failures);
      case KWIN -> KWinSession.start(environment, failures);
      case SWAY, OTHER ->
          throw failures.create(
              "UNSUPPORTED",
              "%s=direct needs GNOME or KDE, and XDG_CURRENT_DESKTOP is \"%s\". Unset %1$s to ask through the portal."
                  .formatted(
                      InputRoute.VARIABLE, environment.getOrDefault("XDG_CURRENT_DESKTOP", "")),
              -1);
    };
  }

  /** Returns a socket for libei, which the caller then owns. The portal gives only one. */
  int connect();

  /** The only connection from which the session takes calls. */
  DbusConnection bus();

  /** The session's object. */
  String path();

  /** Whether it is the portal's session, not the compositor's own. */
  boolean isPortal();

  /** Whether the clipboard may be used through it. */
  boolean hasClipboard();

  @Override
  void close();
}
