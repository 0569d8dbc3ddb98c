package dev.axle.internal.linux.tree.geometry;

import dev.axle.internal.linux.pairing.WindowPairing;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.internal.linux.window.Windows;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.UnsupportedException;

/** Brings an element that lies beyond the edge of the screen onto it, by moving its window. */
public final class OffScreenElements {
  private OffScreenElements() {}

  /** Does nothing if a part of it is on the screen, or if its window does not show it either. */
  public static void bringOn(AtSpiElement element) {
    AppView view = element.view;
    Widget window = isOffScreen(element) ? TreeWalk.topLevel(element) : null;
    if (window == null || !window.is(Role.WINDOW) || !element.isShowing()) {
      return;
    }
    WindowInfo displayWindow = WindowPairing.awaitDisplayWindow(window);
    Rect part = Clipping.withinWindow(element).intersection(displayWindow.frame());
    if (part.isEmpty() || !displayWindow.isShowing()) {
      return;
    }
    Point shift = WindowPairing.monitors(view).shiftOnto(part);
    Windows display = view.application().session().windows();
    Point corner = displayWindow.frame().position().plus(shift.x(), shift.y());
    try {
      display.move(displayWindow.id(), corner);
    } catch (UnsupportedException elsewhere) {
      // The window manager has chosen another place, which may do as well.
    }
    element.await(
        "come onto the screen",
        () -> !Clipping.withinWindow(element).isEmpty() && !isOffScreen(element));
  }

  private static boolean isOffScreen(AtSpiElement element) {
    Rect part = Clipping.withinWindow(element);
    return !part.isEmpty() && Clipping.onScreen(element.view, part).isEmpty();
  }
}
