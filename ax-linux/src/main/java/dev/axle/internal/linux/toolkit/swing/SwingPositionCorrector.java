package dev.axle.internal.linux.toolkit.swing;

import com.google.common.collect.Iterables;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.pairing.WindowPairing;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.ScaleDetector;
import dev.axle.internal.linux.tree.geometry.WindowOrigins;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Corrects the positions that Swing's bridge reports. The bridge adds a component's bounds to the
 * corner of its accessible parent. That is wrong where another component holds it: a menu's items
 * and a combo box's list are in a pop-up, and a tab's page is in the tabbed pane.
 */
final class SwingPositionCorrector {
  private static final Point NO_ERROR = new Point(0, 0);
  private static final int DEEPEST_MENU = 16;

  private SwingPositionCorrector() {}

  /** How far its true place is from the one that the bridge gives, in the toolkit's pixels. */
  static Point error(Widget widget) {
    return error(widget, DEEPEST_MENU);
  }

  private static Point error(Widget widget, int depth) {
    Widget parent = depth == 0 ? null : widget.parentWidget();
    AtSpiRole role = parent == null ? AtSpiRole.INVALID : parent.raw.role();
    boolean heldElsewhere =
        role == AtSpiRole.MENU
            || role == AtSpiRole.PAGE_TAB
            || (role == AtSpiRole.COMBO_BOX && widget.raw.role() == AtSpiRole.POPUP_MENU);
    Rect corner = parent != null && heldElsewhere ? parent.raw.extents(RemoteObject.SCREEN) : null;
    if (parent == null || corner == null) {
      return NO_ERROR;
    }
    if (role == AtSpiRole.PAGE_TAB) {
      Widget pane = parent.parentWidget();
      Rect holder = pane == null ? null : pane.raw.extents(RemoteObject.SCREEN);
      return holder == null
          ? NO_ERROR
          : new Point(holder.x() - corner.x(), holder.y() - corner.y());
    }
    Rect item = widget.isShowing() ? widget.raw.extents(RemoteObject.SCREEN) : null;
    if (item == null) {
      return NO_ERROR;
    }
    Point above = error(parent, depth - 1);
    List<Point> shifts =
        popUpCorners(widget).stream()
            .map(popUp -> popUp.plus(-corner.x() - above.x(), -corner.y() - above.y()))
            .toList();
    return Iterables.getFirst(
        widget.view.filter(shifts, shift -> isAt(widget, item, shift)), NO_ERROR);
  }

  /** A pop-up is drawn in its window's layered pane if it fits, and else in a window of its own. */
  private static List<Point> popUpCorners(Widget item) {
    double scale = ScaleDetector.scale(item.view);
    Point origin = WindowOrigins.of(item);
    List<Point> corners = new ArrayList<>();
    for (WindowInfo window : WindowPairing.stacking(item.view)) {
      Point place = window.client().position().plus(-origin.x(), -origin.y());
      corners.add(
          new Point((int) Math.round(place.x() / scale), (int) Math.round(place.y() / scale)));
    }
    Widget window = TreeWalk.topLevel(item);
    if (window != null
        && TreeWalk.descendant(window, 2, SwingPositionCorrector::isLayeredPane)
            instanceof Widget pane) {
      item.view
          .collect(pane.ownChildren(), layer -> layer.raw.extents(RemoteObject.SCREEN))
          .forEach(place -> corners.add(place.position()));
    }
    return corners;
  }

  private static boolean isLayeredPane(AtSpiElement element) {
    return element instanceof Widget widget && widget.raw.role() == AtSpiRole.LAYERED_PANE;
  }

  /** Contains, unlike GetExtents, goes by the component's true place. */
  private static boolean isAt(Widget widget, Rect reported, Point shift) {
    Point first = reported.position().plus(shift.x(), shift.y());
    return Stream.of(first, first.plus(reported.width() - 1, reported.height() - 1))
        .allMatch(
            point ->
                widget.raw.ask(
                    AtSpiInterface.COMPONENT.method(
                        "Contains",
                        DbusReader::nextBoolean,
                        "iiu",
                        point.x(),
                        point.y(),
                        RemoteObject.SCREEN),
                    false));
  }
}
