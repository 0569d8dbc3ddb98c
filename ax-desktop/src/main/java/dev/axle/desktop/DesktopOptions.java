package dev.axle.desktop;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.axle.model.SessionType;
import dev.axle.model.Size;
import dev.axle.model.internal.platform.PrivateDesktopRequest;

/** What a private desktop is like. Immutable; start from {@link #defaults}. */
public final class DesktopOptions {
  private static final int LARGEST_SIDE = 16_384;

  final PrivateDesktopRequest request;

  private DesktopOptions(PrivateDesktopRequest request) {
    this.request = request;
  }

  /** An X11 session with a screen of 1280x1024 at scale 1, with the {@code us} keyboard layout. */
  public static DesktopOptions defaults() {
    return new DesktopOptions(PrivateDesktopRequest.DEFAULT);
  }

  /** With a screen of that many device pixels, each side from 1 to 16,384. */
  public DesktopOptions withSize(int width, int height) {
    checkArgument(
        Math.min(width, height) >= 1 && Math.max(width, height) <= LARGEST_SIDE,
        "A screen's sides are from 1 to 16,384 pixels, not %sx%s",
        width,
        height);
    return with(new Size(width, height), layout(), scale());
  }

  /** With a keyboard layout such as {@code de}, {@code us(dvorak)} or {@code us,ru}. */
  public DesktopOptions withLayout(String layout) {
    return with(size(), layout, scale());
  }

  /** With applications drawn at that scale factor, from 1 to 4. */
  public DesktopOptions withScale(int scale) {
    checkArgument(scale >= 1 && scale <= 4, "A scale factor is from 1 to 4, not %s", scale);
    return with(size(), layout(), scale);
  }

  /**
   * With that display server, such as {@link SessionType#SWAY} for a Wayland desktop. Its programs
   * must be installed.
   */
  public DesktopOptions withSession(SessionType session) {
    return new DesktopOptions(
        new PrivateDesktopRequest(size(), layout(), scale(), requireNonNull(session)));
  }

  /** The display server. */
  public SessionType session() {
    return request.session();
  }

  /** The screen's size in device pixels. */
  public Size size() {
    return request.size();
  }

  /** The keyboard layout. */
  public String layout() {
    return request.layout();
  }

  /** The scale factor. */
  public int scale() {
    return request.scale();
  }

  @Override
  public String toString() {
    String screen = size() + " at scale " + scale() + ", layout " + layout();
    return session() == SessionType.X11 ? screen : screen + ", session " + session();
  }

  private DesktopOptions with(Size size, String layout, int scale) {
    return new DesktopOptions(new PrivateDesktopRequest(size, layout, scale, session()));
  }
}
