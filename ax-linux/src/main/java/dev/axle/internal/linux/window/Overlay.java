package dev.axle.internal.linux.window;

import dev.axle.model.Rect;
import dev.axle.model.Registration;

/** Draws over all of a display server's windows, without taking the focus or any click. */
public interface Overlay {
  /**
   * Draws a border just inside an area that lies wholly on the screen, until the result is closed.
   *
   * @param colour as {@code 0xRRGGBB}
   */
  Registration outline(Rect area, int thickness, int colour);
}
