package dev.axle.internal.linux.toolkit.gtk;

import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.pairing.WindowPairing;
import dev.axle.internal.linux.protocol.AtSpiCall;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.toolkit.gtk.shadow.Gtk4Shadow;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.ScaleDetector;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds where GTK 4's windows and pop-overs are on the screen, which GTK 4 does not report. */
final class Gtk4WindowLocator {
  private static final int POP_UP_LAYER = 5;
  static final int WIDEST_BORDER = 8;
  private static final int WIDEST_MARGINS = 32;
  private static final AtSpiCall<Integer> LAYER =
      AtSpiInterface.COMPONENT.method("GetLayer", DbusReader::nextInt, "");

  /** A pop-over's own role is a filler or a panel, by version. Authors set the others. */
  private static final Set<AtSpiRole> POP_OVER_ROLES =
      Set.of(
          AtSpiRole.MENU,
          AtSpiRole.FILLER,
          AtSpiRole.PANEL,
          AtSpiRole.GROUPING,
          AtSpiRole.LIST_BOX,
          AtSpiRole.DIALOG);

  private Gtk4WindowLocator() {}

  static boolean isPopOver(Widget widget) {
    return POP_OVER_ROLES.contains(widget.raw.role())
        && widget.raw.has(AtSpiInterface.COMPONENT)
        && widget.raw.ask(LAYER, 0) == POP_UP_LAYER;
  }

  /** A tool tip is a plain box at the end of its window, and only its surface gives it away. */
  static boolean isToolTip(Widget widget) {
    Widget window = Gtk4Boxes.isPlain(widget) ? widget.containerWidget() : null;
    return window != null
        && widget.view.root().equals(window.containerWidget())
        && window.raw.children().indexOf(widget.raw.ref()) > 0
        && looksLikeTip(widget, window)
        && !isPopOver(widget);
  }

  private static boolean looksLikeTip(Widget box, Widget window) {
    return WindowPairing.hidesPopUps(box.view)
        ? liesOverSibling(box, window)
        : tipSurface(box) != null && (!spans(box, window) || liesOverSibling(box, window));
  }

  /** A title bar and a window's content do, and may happen to have the size of a pop-up. */
  private static boolean spans(Widget box, Widget window) {
    Rect inner = box.raw.extents(RemoteObject.WINDOW);
    Rect outer = window.raw.extents(RemoteObject.WINDOW);
    return inner != null
        && outer != null
        && Math.abs(outer.width() - inner.width()) <= 2 * WIDEST_BORDER;
  }

  /** A title bar and a window's content never do, and a tip claims the corner of its window. */
  private static boolean liesOverSibling(Widget box, Widget window) {
    Rect own = box.raw.extents(RemoteObject.WINDOW);
    List<Widget> before =
        window.raw.children().stream()
            .takeWhile(ref -> !ref.equals(box.raw.ref()))
            .map(box.view::widget)
            .toList();
    Predicate<Widget> liesUnder =
        sibling -> {
          Rect other = sibling.raw.extents(RemoteObject.WINDOW);
          return own != null
              && other != null
              && other.intersection(own).height() > WIDEST_BORDER
              && !isPopOver(sibling);
        };
    return !box.view.filter(before, liesUnder).isEmpty();
  }

  /** Whether it is drawn on a surface of its own, outside that of its window. */
  static boolean hasOwnSurface(Widget widget) {
    return isPopOver(widget) || isToolTip(widget);
  }

  /**
   * Whether it is in a submenu that GTK lists already, and the display does not yet show. That
   * would be placed on the surface of its parent menu.
   */
  static boolean awaitsSurface(Widget widget) {
    int depth = popUpsAround(widget).size();
    if (depth < 2) {
      return false;
    }
    int surfaces = popOverSurfaces(widget).size();
    return surfaces > 0 && surfaces < depth;
  }

  /** Null if the display does not show, or does not tell, where it is. */
  static @Nullable Point origin(Widget widget) {
    List<Widget> popUps = popUpsAround(widget);
    Widget window = TreeWalk.topLevel(widget);
    if (popUps.isEmpty()) {
      return ofWindow(window);
    }
    return WindowPairing.hidesPopUps(widget.view)
        ? ofUnlisted(popUps.get(0), window)
        : ofPopUp(popUps);
  }

  /** From the innermost, which may be the widget itself. */
  private static List<Widget> popUpsAround(Widget widget) {
    List<Widget> line = new ArrayList<>(List.of(widget));
    line.addAll(TreeWalk.widgetAncestors(widget));
    return widget.view.filter(line, Gtk4WindowLocator::hasOwnSurface);
  }

  private static List<WindowInfo> popOverSurfaces(Widget widget) {
    return WindowPairing.stacking(widget.view).stream()
        .filter(each -> each.isPopUp() && !each.isTip())
        .toList();
  }

  /** A window's box is inside a border that is as wide on one side as on the other. */
  private static @Nullable Point ofWindow(@Nullable Widget window) {
    WindowInfo displayWindow = window == null ? null : WindowPairing.displayWindow(window);
    Rect own = window == null ? null : window.raw.extents(RemoteObject.WINDOW);
    if (window == null || displayWindow == null || own == null) {
      return null;
    }
    double scale = ScaleDetector.scale(window.view);
    Rect area = displayWindow.content();
    double border = (area.width() - scale * own.width()) / 2;
    // Heights differ by more for a moment while the window is resized.
    boolean settled = Math.abs(area.height() - scale * own.height() - 2 * border) <= 2 * scale;
    int inset = settled && border < WIDEST_BORDER * scale ? (int) Math.max(0, border) : 0;
    // Since 4.16 the box includes the border, and starts before the zero of the coordinates.
    return area.position().plus(inset - (int) (scale * own.x()), inset - (int) (scale * own.y()));
  }

  /** A Wayland client learns where its pop-overs are. GTK does not pass that on for a tip. */
  private static @Nullable Point ofUnlisted(Widget popUp, @Nullable Widget window) {
    Point origin = isPopOver(popUp) ? ofWindow(window) : null;
    Point shift = origin == null || window == null ? null : Gtk4Shadow.shift(popUp, window, origin);
    if (origin == null || shift == null) {
      return null;
    }
    double scale = ScaleDetector.scale(popUp.view);
    return origin.plus((int) Math.round(scale * shift.x()), (int) Math.round(scale * shift.y()));
  }

  /** A pop-up lies on its surface, wherever its extents say that it is. */
  private static @Nullable Point ofPopUp(List<Widget> fromInnermost) {
    Widget popUp = fromInnermost.get(0);
    Rect own = popUp.raw.extents(RemoteObject.WINDOW);
    if (own == null) {
      return null;
    }
    boolean isTip = !isPopOver(popUp);
    Rect surface = isTip ? tipSurface(popUp) : popOverSurface(popUp, own, fromInnermost.size());
    if (surface == null) {
      return null;
    }
    double scale = ScaleDetector.scale(popUp.view);
    double spareX = spare(surface.width(), own.width(), scale);
    double spareY = spare(surface.height(), own.height(), scale);
    // A drop-down's list has its margin at the top, and a submenu at the bottom.
    double top = spareX > 0 ? spareY / 2 : 0;
    if (spareX == 0 && popUp.rawContainerRole() == AtSpiRole.COMBO_BOX) {
      top = spareY;
    }
    return surface
        .position()
        .plus((int) (spareX / 2 - scale * own.x()), (int) (top - scale * own.y()));
  }

  /** The margins around a box. A larger difference is that of a surface that is being resized. */
  private static double spare(int surface, int own, double scale) {
    double spare = surface - scale * own;
    return spare > 0 && spare <= WIDEST_MARGINS * scale ? spare : 0;
  }

  private static @Nullable Rect popOverSurface(Widget popOver, Rect own, int depth) {
    double scale = ScaleDetector.scale(popOver.view);
    List<WindowInfo> popUps = popOverSurfaces(popOver);
    // By size, and among those of one size by how deeply it is nested.
    Comparator<WindowInfo> closeness =
        Comparator.<WindowInfo>comparingDouble(
                each ->
                    Math.abs(box(each).width() - scale * own.width())
                        + Math.abs(box(each).height() - scale * own.height()))
            .thenComparingInt(each -> Math.abs(popUps.indexOf(each) + 1 - depth));
    return popUps.stream().min(closeness).map(WindowInfo::client).orElse(null);
  }

  /** On Wayland a pop-over's extents include the shadow of its contents. */
  private static Rect box(WindowInfo popOver) {
    return popOver.isNativeWayland() ? popOver.client() : popOver.content();
  }

  private static @Nullable Rect tipSurface(Widget box) {
    // GTK 4 gives a tip the window type of a menu.
    List<WindowInfo> tips =
        WindowPairing.stacking(box.view).stream().filter(WindowInfo::isPopUp).toList();
    Rect own = tips.isEmpty() ? null : box.raw.extents(RemoteObject.WINDOW);
    if (own == null) {
      return null;
    }
    double scale = ScaleDetector.scale(box.view);
    return tips.stream()
        .map(WindowInfo::client)
        .filter(tip -> fits(tip.width(), own.width(), scale))
        .filter(tip -> fits(tip.height(), own.height(), scale))
        .findFirst()
        .orElse(null);
  }

  private static boolean fits(int surface, int own, double scale) {
    return surface == scale * own || spare(surface, own, scale) > 0;
  }
}
