package dev.axle.internal.linux.toolkit.gtk;

import dev.axle.internal.linux.pairing.WindowPairing;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.toolkit.base.ToolkitVersion;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Corrects the positions of GTK 4.14 and later, which add up each ancestor's offset in its parent.
 * That counts a stack's page and its child twice. Since 4.16 it also leaves out the border and the
 * padding of every ancestor.
 */
final class Gtk4Geometry {
  private static final Point NONE = new Point(0, 0);
  private static final int DEEPEST = 500;

  private enum Derived {
    STEP
  }

  private Gtk4Geometry() {}

  /** From the corner of its window. In a pop-over, it is only right relative to the pop-over. */
  static @Nullable Rect extents(Widget widget, ToolkitVersion version) {
    Rect own = reported(widget);
    if (own == null) {
      return null;
    }
    Widget indicator = version.isAtLeast(4, 14) ? loneIndicator(widget, own) : null;
    if (indicator != null) {
      return extents(indicator, version);
    }
    Point shift = shift(widget, version);
    return new Rect(own.x() + shift.x(), own.y() + shift.y(), own.width(), own.height());
  }

  /** A check box without a label may be stretched over a cell, but takes clicks only on its box. */
  private static @Nullable Widget loneIndicator(Widget widget, Rect own) {
    Widget child =
        Gtk4Padding.CHECKS.contains(widget.raw.role()) && widget.raw.childCount() == 1
            ? widget.view.widgetOrNull(widget.raw.childAt(0))
            : null;
    Rect box = child == null || !Gtk4Boxes.isPlain(child) ? null : reported(child);
    return box != null && !box.isEmpty() && own.width() > 2 * box.width() ? child : null;
  }

  /** What must be added to a position that GTK reports for the widget, or for a part of it. */
  static Point shift(Widget widget, ToolkitVersion version) {
    boolean bySurface = !WindowPairing.hidesPopUps(widget.view);
    if (!version.isAtLeast(4, 14) || (bySurface && Gtk4WindowLocator.hasOwnSurface(widget))) {
      return NONE;
    }
    widget.raw.wantAncestors();
    List<Widget> above = new ArrayList<>();
    Widget next = parentOf(widget);
    while (next != null && above.size() < DEEPEST) {
      above.add(next);
      next = Gtk4WindowLocator.isToolTip(next) ? null : parentOf(next);
    }
    // Where the display lists it, a pop-over, like a tool tip, is placed by its surface, so what
    // lies above it makes no difference.
    List<Widget> popOvers =
        !bySurface ? List.of() : widget.view.filter(above, Gtk4WindowLocator::isPopOver);
    List<Widget> counted =
        popOvers.isEmpty() ? above : above.subList(0, above.indexOf(popOvers.get(0)));
    return widget
        .view
        .each(counted, each -> each.raw.derive(Derived.STEP, () -> step(each, version)))
        .stream()
        .reduce(NONE, (sum, step) -> sum.plus(step.x(), step.y()));
  }

  static @Nullable Rect reported(Widget widget) {
    widget.raw.wantRole();
    Rect own = widget.raw.extents(RemoteObject.WINDOW);
    return Gtk4Visibility.isHiddenPage(widget) ? null : own;
  }

  /** By how much this ancestor puts its descendants out. */
  private static Point step(Widget ancestor, ToolkitVersion version) {
    Rect own = reported(ancestor);
    if (own == null) {
      return NONE;
    }
    Widget parent = parentOf(ancestor);
    if (parent == null) {
      // A window reports minus its border as its offset, which is then added to all inside it.
      return version.isAtLeast(4, 16) ? new Point(-own.x(), -own.y()) : border(ancestor, own);
    }
    if (Gtk4Visibility.isPageOfStack(ancestor)) {
      Rect stack = reported(parent);
      return stack == null ? NONE : new Point(stack.x() - own.x(), stack.y() - own.y());
    }
    return version.isAtLeast(4, 16) ? Gtk4Padding.estimate(ancestor, own) : NONE;
  }

  /** In 4.14 only its content, which is centred in it, shows how wide a window's border is. */
  private static Point border(Widget window, Rect own) {
    int width = 0;
    for (Widget child : window.ownChildren()) {
      Rect inner = reported(child);
      int spare = inner == null ? 0 : (own.width() - inner.width()) / 2 - inner.x();
      if (spare <= Gtk4WindowLocator.WIDEST_BORDER) {
        width = Math.max(width, spare);
      }
    }
    return new Point(width, width);
  }

  /** The parent as GTK has it; null for a window. */
  static @Nullable Widget parentOf(Widget widget) {
    Widget parent = widget.view.widgetOrNull(widget.raw.parent());
    return parent == null || parent.raw.ref().isRoot() ? null : parent;
  }
}
