package dev.axle.internal.linux.window;

import dev.axle.model.Rect;
import java.awt.image.BufferedImage;

/** Reads the pixels of a display server's screen. */
public interface ScreenCapture {
  /** The pixels of an area that lies wholly on the screen. */
  BufferedImage capture(Rect area);

  /** Like {@link #capture}, but fails where that would ask the user. */
  default BufferedImage captureUnasked(Rect area) {
    return capture(area);
  }
}
