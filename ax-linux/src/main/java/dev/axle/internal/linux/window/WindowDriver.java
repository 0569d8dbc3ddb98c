package dev.axle.internal.linux.window;

import dev.axle.model.Point;
import java.util.List;
import java.util.Optional;

/**
 * Lists a display server's windows and asks for changes to them. A request returns without waiting
 * for its effect, and does nothing if the window has gone. {@link Windows} waits and checks.
 *
 * <p>If the server does not name its windows by numbers, the driver numbers them itself.
 */
public interface WindowDriver {
  /** Lets one thread wait for changes. */
  interface ChangeSignal extends AutoCloseable {
    /** Blocks until a window may have changed. Returns false if this is closed meanwhile. */
    boolean awaitChange();

    @Override
    void close();
  }

  /** All windows from the bottom up, with minimized ones and any pop-ups that the server lists. */
  List<WindowInfo> stacking();

  /** The window that a click there would reach. Shadows and the overlay take no clicks. */
  Optional<WindowInfo> topAt(Point point);

  /** Whether a client takes all input for itself, as for an open menu. A drag does not count. */
  default boolean isGrabbed() {
    return false;
  }

  /** Where the zero of X11 clients' coordinates lies on the screen. */
  default Point x11Origin() {
    return new Point(0, 0);
  }

  /** Asks to go to a window's workspace, to restore and raise it, and to give it the focus. */
  void activate(int id);

  void raise(int id);

  void minimize(int id);

  /** Does what the window's close button does. */
  void askToClose(int id);

  /** Starts to watch. Waits also poll slowly, so they end even if the signal misses a change. */
  ChangeSignal watch();
}
