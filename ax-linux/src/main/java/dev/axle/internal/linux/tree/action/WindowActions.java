package dev.axle.internal.linux.tree.action;

import dev.axle.internal.linux.pairing.WindowPairing;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.WindowOrigins;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.internal.linux.window.Windows;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Size;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.VerbDeadline;
import java.time.Duration;
import java.util.Objects;

/** Moves, resizes, minimizes and closes a top-level window, through the display server. */
final class WindowActions {
  private static final Duration REDRAWING = Duration.ofSeconds(3);

  private WindowActions() {}

  /** The toolkit reports old coordinates until it has learned of the move. */
  static void move(Widget window, Point corner) {
    Rect before = window.measuredExtents();
    WindowInfo drawn = WindowPairing.awaitDisplayWindow(window);
    display(window).move(id(window), corner);
    Point from = drawn.frame().position();
    boolean moved =
        Math.max(Math.abs(from.x() - corner.x()), Math.abs(from.y() - corner.y())) >= drawn.step();
    if (moved && !drawn.isNativeWayland() && window.coordinates() == RemoteObject.SCREEN) {
      window.view.awaitEffect(
          () -> !Objects.equals(before, window.measuredExtents()), window.view.effectDeadline());
    }
  }

  static void resize(Widget window, Size size) {
    display(window).resize(id(window), size);
    if (window.view.application().isOnWayland()) {
      awaitSize(window, size);
    }
  }

  /** sway reports the size that it has asked for, and takes that back if the window refuses. */
  private static void awaitSize(Widget window, Size size) {
    window.view.awaitEffect(
        () -> WindowOrigins.fillsItsFrame(window), VerbDeadline.atMost(REDRAWING));
    WindowInfo drawn = WindowPairing.awaitDisplayWindow(window);
    Size taken = drawn.frame().size();
    if (Math.max(Math.abs(taken.width() - size.width()), Math.abs(taken.height() - size.height()))
        >= drawn.step()) {
      throw new UnsupportedException(
          "The %s cannot take the size %s: that is as near as it or the window manager allows."
              .formatted(drawn, size));
    }
  }

  static void setMinimized(Widget window, boolean minimized) {
    if (minimized) {
      display(window).minimize(id(window));
    } else {
      display(window).restore(id(window));
    }
  }

  static void close(Widget window) {
    display(window).close(id(window));
  }

  private static Windows display(Widget window) {
    return window.view.application().session().windows();
  }

  private static int id(Widget window) {
    return WindowPairing.awaitDisplayWindow(window).id();
  }
}
