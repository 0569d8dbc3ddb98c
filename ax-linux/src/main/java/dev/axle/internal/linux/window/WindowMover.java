package dev.axle.internal.linux.window;

import dev.axle.model.Point;
import dev.axle.model.Size;

/**
 * Asks a display server to move and resize windows. A request returns without waiting for its
 * effect. {@link Windows} waits and checks.
 */
public interface WindowMover {
  /** Asks for the top left corner of the window's {@link WindowInfo#frame} to go there. */
  void move(WindowInfo window, Point corner);

  /** Asks for the window's {@link WindowInfo#frame} to take that size. */
  void resize(WindowInfo window, Size size);

  void unmaximize(int id);

  void leaveFullScreen(int id);
}
