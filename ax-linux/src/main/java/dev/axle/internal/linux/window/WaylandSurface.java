package dev.axle.internal.linux.window;

/**
 * What it takes to place the contents of a Wayland compositor's window on the screen.
 *
 * @param isXwayland whether its client is an X11 program
 * @param scale the screen's pixels for each of the window's logical ones. That is {@link
 *     OutputLayout#scale}, unless the compositor lays out in device pixels: then it is the scale of
 *     the window's monitor.
 * @param accessible the address of its window on the accessibility bus, if the driver knows it; or
 *     else empty
 */
public record WaylandSurface(boolean isXwayland, Detail detail, double scale, String accessible) {
  public WaylandSurface(boolean isXwayland, Detail detail, double scale) {
    this(isXwayland, detail, scale, "");
  }

  /** Whether the compositor itself says which windows are modal. Only KWin does for native ones. */
  public boolean tellsModality() {
    return detail == Detail.ALL && (isXwayland || accessible.isEmpty());
  }

  /** Which of a {@link WindowInfo}'s parts the compositor tells. */
  public enum Detail {
    /**
     * The buffer as {@code client}, the visible window as {@code content}, the pid and the title.
     */
    ALL,
    /** All but the buffer: {@code client} repeats {@code content}. No native pop-up is listed. */
    NO_BUFFER,
    /**
     * Only a buffer, which {@code content} and {@code frame} repeat. Where the window lies inside
     * it, or which of several look-alikes it is, is not known. The pid and the title may be
     * missing.
     */
    BUFFER_ONLY
  }
}
