package dev.axle.internal.linux.toolkit;

import dev.axle.internal.jni.DbusReader;
import dev.axle.internal.linux.protocol.Api;
import dev.axle.internal.linux.protocol.Kind;
import dev.axle.internal.linux.protocol.Question;
import dev.axle.internal.linux.protocol.Remote;
import dev.axle.internal.linux.tree.Desk;
import dev.axle.internal.linux.tree.Family;
import dev.axle.internal.linux.tree.Screen;
import dev.axle.internal.linux.tree.Widget;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Places GTK 4's windows and pop-overs on the screen, of which the toolkit tells nothing. */
final class Gtk4Surfaces {
  private static final int POP_UP_LAYER = 5;
  private static final Question<Integer> LAYER =
      Api.COMPONENT.method("GetLayer", DbusReader::nextInt, "");

  private Gtk4Surfaces() {}

  static boolean isPopOver(Widget widget) {
    Kind kind = widget.raw.kind();
    return (kind == Kind.MENU || kind == Kind.FILLER) && widget.raw.ask(LAYER, 0) == POP_UP_LAYER;
  }

  static Point origin(Widget widget) {
    List<Widget> line = new ArrayList<>(List.of(widget));
    line.addAll(Family.widgetAncestors(widget));
    List<Widget> popOvers = widget.view.filter(line, Gtk4Surfaces::isPopOver);
    Widget surface = popOvers.isEmpty() ? Family.topLevel(widget) : popOvers.get(0);
    Rect own = surface == null ? null : surface.raw.extents(Remote.WINDOW);
    if (surface == null || own == null) {
      return new Point(0, 0);
    }
    double scale = Screen.scale(widget.view);
    WindowInfo window = popOvers.isEmpty() ? Desk.counterpart(surface) : popUp(surface, own, scale);
    if (window == null) {
      return new Point(0, 0);
    }
    // The widget's box is inside a border, as wide on one side as on the other.
    Rect area = window.content();
    return new Point(
        area.x() + (int) Math.round((area.width() - scale * own.width()) / 2 - scale * own.x()),
        area.y() + (int) Math.round((area.height() - scale * own.height()) / 2 - scale * own.y()));
  }

  private static @Nullable WindowInfo popUp(Widget popOver, Rect own, double scale) {
    return Desk.stacking(popOver.view).stream()
        .filter(window -> window.isPopUp() && !window.isTip())
        .min(
            Comparator.comparingDouble(
                window ->
                    Math.abs(window.content().width() - scale * own.width())
                        + Math.abs(window.content().height() - scale * own.height())))
        .orElse(null);
  }
}
