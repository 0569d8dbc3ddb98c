package dev.axle.internal.linux.wayland.clipboard;

import dev.axle.internal.jni.remote.InputRoute;
import dev.axle.internal.jni.wayland.Compositor;
import dev.axle.internal.jni.wayland.WaylandAddress;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import java.util.Map;

/**
 * The clipboard of a Wayland session. One thread at a time may use it, and any may close it.
 *
 * <p>A compositor stores nothing: the program that owns the clipboard sends the content to each
 * reader. So what is written here leaves the clipboard when this is closed or the JVM ends, unless
 * a clipboard manager has made a copy.
 */
public interface WaylandClipboard extends AutoCloseable {
  /**
   * Throws {@code UnsupportedException}, here or on first use, if the desktop does not share it.
   */
  static WaylandClipboard open(Map<String, String> environment) {
    return Compositor.of(environment) == Compositor.GNOME
        ? MutterClipboard.open(environment)
        : new DataControlClipboard(WaylandAddress.of(environment));
  }

  /** Whether {@link #open} may show the user a dialog. */
  static boolean mayAsk(Map<String, String> environment) {
    return Compositor.of(environment) == Compositor.GNOME
        && InputRoute.of(environment, Failures::create) == InputRoute.PORTAL;
  }

  /** Asks nothing of the clipboard's owner. */
  boolean isEmpty(Deadline deadline);

  /** Reads every type. Throws {@code LimitException} past 128 MB in all. */
  ClipboardContent read(Deadline deadline);

  /** Returns once the compositor has the new content. One with no types empties the clipboard. */
  ClipboardOffer write(ClipboardContent content, Deadline deadline);

  @Override
  void close();
}
