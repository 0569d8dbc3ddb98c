package dev.axle.internal.linux.tree.action;

import dev.axle.internal.linux.pairing.WindowPairing;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.window.Windows;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Size;
import java.util.Objects;

/** Moves, resizes, minimizes and closes a top-level window, through the display server. */
final class WindowActions {
  private WindowActions() {}

  /** The toolkit reports old coordinates until it has learned of the move. */
  static void move(Widget window, Point corner) {
    Rect before = window.measuredExtents();
    boolean moves = !WindowPairing.awaitDisplayWindow(window).frame().position().equals(corner);
    display(window).move(id(window), corner);
    if (moves && window.coordinates() == RemoteObject.SCREEN) {
      window.view.awaitEffect(
          () -> !Objects.equals(before, window.measuredExtents()), window.view.effectDeadline());
    }
  }

  static void resize(Widget window, Size size) {
    display(window).resize(id(window), size);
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
