package dev.axle.model.internal.platform;

import dev.axle.model.SessionType;
import dev.axle.model.Size;

/**
 * The private desktop to start. {@code DesktopOptions} is its public form.
 *
 * @param size the screen's size in device pixels
 * @param layout a keyboard layout, such as {@code de} or {@code us,ru}
 * @param scale the factor by which applications enlarge what they draw
 * @param session the display server
 */
public record PrivateDesktopRequest(Size size, String layout, int scale, SessionType session) {
  public static final PrivateDesktopRequest DEFAULT =
      new PrivateDesktopRequest(new Size(1280, 1024), "us", 1, SessionType.X11);
}
