package dev.axle.internal.linux.window;

import dev.axle.internal.jni.x11.NativeWindow;
import dev.axle.internal.jni.x11.NativeWindow.Area;
import dev.axle.internal.jni.x11.NativeWindow.Extents;
import dev.axle.internal.jni.x11.NativeWindow.Flag;
import dev.axle.model.Rect;

/** A top-level window at one moment. Rectangles are in device pixels on the screen. */
public final class WindowInfo {
  private final NativeWindow window;

  WindowInfo(NativeWindow window) {
    this.window = window;
  }

  public int id() {
    return window.id();
  }

  /** The owner's process id, or 0 if the display does not know it. */
  public long pid() {
    return window.pid();
  }

  public String title() {
    return window.title();
  }

  /** What the application draws, with any shadow that it draws for itself. */
  public Rect client() {
    Area client = window.client();
    return new Rect(client.x(), client.y(), client.width(), client.height());
  }

  /** The client rectangle less its shadow. */
  public Rect content() {
    return grow(client(), window.shadow(), -1);
  }

  /** What a user takes for the window: the content, with the window manager's title and border. */
  public Rect frame() {
    return grow(content(), window.decoration(), 1);
  }

  /** The id of the window that this dialog or pop-up belongs to, or 0. */
  public int transientFor() {
    return window.transientFor();
  }

  /** Whether it bypasses the window manager, as menus and tips do. */
  public boolean isPopUp() {
    return has(Flag.POP_UP);
  }

  /** Whether it is a tool tip, or the icon that follows a drag. */
  public boolean isTip() {
    return has(Flag.TIP);
  }

  public boolean isSplash() {
    return has(Flag.SPLASH);
  }

  /** Whether it is on the screen, covered or not. */
  public boolean isShowing() {
    return has(Flag.SHOWING) && !isMinimized();
  }

  public boolean isMinimized() {
    return has(Flag.MINIMIZED);
  }

  public boolean isMaximized() {
    return has(Flag.MAXIMIZED);
  }

  /** While it has the focus, such a window stays over all others. */
  boolean isFullScreen() {
    return has(Flag.FULL_SCREEN);
  }

  public boolean isModal() {
    return has(Flag.MODAL);
  }

  /** Whether it has the keyboard focus. */
  public boolean isActive() {
    return has(Flag.ACTIVE);
  }

  /** Whether the window manager keeps it over {@code other}, whatever is raised. */
  boolean staysAbove(WindowInfo other) {
    return isPopUp() || has(Flag.KEPT_ABOVE) || other.has(Flag.KEPT_BELOW) || isDialogOf(other);
  }

  /** A dialog may name one window, or its application's whole group, as its owner. */
  boolean isDialogOf(WindowInfo other) {
    return id() != other.id()
        && (transientFor() == other.id() || (transientFor() != 0 && pid() == other.pid()));
  }

  boolean hasBordersOf(WindowInfo other) {
    return window.decoration().equals(other.window.decoration())
        && window.shadow().equals(other.window.shadow());
  }

  int topLevel() {
    return window.topLevel();
  }

  private boolean has(Flag flag) {
    return window.flags().contains(flag);
  }

  private static Rect grow(Rect rect, Extents border, int sign) {
    return new Rect(
        rect.x() - sign * border.left(),
        rect.y() - sign * border.top(),
        rect.width() + sign * (border.left() + border.right()),
        rect.height() + sign * (border.top() + border.bottom()));
  }

  @Override
  public String toString() {
    return "window \"" + title() + "\" at " + frame();
  }
}
