package dev.axle.internal.linux.window;

import dev.axle.model.Rect;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A top-level window at one moment. Rectangles are in device pixels on the screen.
 *
 * @param id names the window on its display for as long as it exists, and is never 0
 * @param pid the owner's process id, or 0 if the display does not know it
 * @param client what the application draws, with any shadow that it draws for itself
 * @param content the client rectangle less its shadow
 * @param frame what a user takes for the window: the content, with the window manager's title and
 *     border
 * @param transientFor the id of the window that this dialog or pop-up belongs to, or 0
 * @param surface what a Wayland compositor adds; null on X11
 */
public record WindowInfo(
    int id,
    long pid,
    String title,
    Rect client,
    Rect content,
    Rect frame,
    int transientFor,
    Set<Flag> flags,
    @Nullable WaylandSurface surface) {
  /** A window's kind and state. */
  public enum Flag {
    /** It bypasses the window manager, as menus and tips do. */
    POP_UP,
    /** The display has mapped it. A minimized window may still be mapped. */
    SHOWING,
    MINIMIZED,
    MAXIMIZED,
    MODAL,
    /** It has the keyboard focus. */
    ACTIVE,
    SPLASH,
    /** It is a tool tip, or the icon that follows a drag. */
    TIP,
    KEPT_ABOVE,
    KEPT_BELOW,
    /** While it has the focus, such a window stays over all others. */
    FULL_SCREEN
  }

  public WindowInfo {
    flags = Set.copyOf(flags);
  }

  /** A window of an X server. */
  public WindowInfo(
      int id,
      long pid,
      String title,
      Rect client,
      Rect content,
      Rect frame,
      int transientFor,
      Set<Flag> flags) {
    this(id, pid, title, client, content, frame, transientFor, flags, null);
  }

  /** Whether it is a Wayland client's own window, which does not know where it is. */
  public boolean isNativeWayland() {
    return surface != null && !surface.isXwayland();
  }

  /** Whether the display tells where its contents are. */
  public boolean isPlaceKnown() {
    return surface == null || surface.detail() != WaylandSurface.Detail.BUFFER_ONLY;
  }

  /** Whether the display lists its menus and tips. */
  public boolean hasListedPopUps() {
    return surface == null
        || surface.isXwayland()
        || surface.detail() != WaylandSurface.Detail.NO_BUFFER;
  }

  /** The pixels in one step of a move or a resize. A compositor counts logical pixels. */
  public double step() {
    return surface == null ? 1 : surface.scale();
  }

  /** Whether it bypasses the window manager, as menus and tips do. */
  public boolean isPopUp() {
    return flags.contains(Flag.POP_UP);
  }

  /** Whether it is a tool tip, or the icon that follows a drag. */
  public boolean isTip() {
    return flags.contains(Flag.TIP);
  }

  public boolean isSplash() {
    return flags.contains(Flag.SPLASH);
  }

  /** Whether it is on the screen, covered or not. */
  public boolean isShowing() {
    return flags.contains(Flag.SHOWING) && !isMinimized();
  }

  public boolean isMinimized() {
    return flags.contains(Flag.MINIMIZED);
  }

  public boolean isMaximized() {
    return flags.contains(Flag.MAXIMIZED);
  }

  boolean isFullScreen() {
    return flags.contains(Flag.FULL_SCREEN);
  }

  public boolean isModal() {
    return flags.contains(Flag.MODAL);
  }

  /** Whether it has the keyboard focus. */
  public boolean isActive() {
    return flags.contains(Flag.ACTIVE);
  }

  /** Whether the window manager keeps it over {@code other}, whatever is raised. */
  boolean staysAbove(WindowInfo other) {
    return isPopUp()
        || flags.contains(Flag.KEPT_ABOVE)
        || other.flags.contains(Flag.KEPT_BELOW)
        || isDialogOf(other);
  }

  /** A dialog may name one window, or its application's whole group, as its owner. */
  public boolean isDialogOf(WindowInfo other) {
    return id != other.id && (transientFor == other.id || (transientFor != 0 && pid == other.pid));
  }

  /** Whether the shadow and the window manager's border are as wide as those of {@code other}. */
  boolean hasBordersOf(WindowInfo other) {
    return marginsAroundContent(client).equals(other.marginsAroundContent(other.client))
        && marginsAroundContent(frame).equals(other.marginsAroundContent(other.frame));
  }

  private List<Integer> marginsAroundContent(Rect outer) {
    return List.of(
        content.x() - outer.x(),
        content.y() - outer.y(),
        outer.width() - content.width(),
        outer.height() - content.height());
  }

  @Override
  public String toString() {
    return "window \"" + title + "\" at " + frame;
  }
}
