package dev.axle.internal.linux.tree.geometry;

import dev.axle.internal.linux.pairing.WindowPairing;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a toolkit's "screen" coordinates have their zero. A Wayland client does not know
 * where its windows are, so they count from each window, also in that window's pop-ups.
 */
public final class WindowOrigins {
  private static final Point ZERO = new Point(0, 0);

  private enum Derived {
    ORIGIN,
    ONLY_WINDOW
  }

  private WindowOrigins() {}

  /**
   * In device pixels. Where it is not {@link #isKnown known} it is the screen's corner, so that the
   * frames of one window can still be compared with each other.
   */
  public static Point of(Widget widget) {
    Point origin = widget.view.application().isOnWayland() ? find(widget) : null;
    return origin == null ? ZERO : origin;
  }

  /** Whether its frame is a place on the screen. No other frame may reach the user. */
  public static boolean isKnown(AtSpiElement element) {
    Widget widget = element.backingWidget();
    return !element.view.application().isOnWayland()
        || (find(widget) != null && widget.knowsItsOrigin());
  }

  /** Whether the toolkit and the display agree about a top-level window's size. */
  public static boolean fillsItsFrame(Widget window) {
    WindowInfo drawn = WindowPairing.displayWindow(window);
    Rect whole = window.measuredExtents();
    if (drawn == null || whole == null) {
      return false;
    }
    double scale = ScaleDetector.scale(window.view);
    if (Stream.of(drawn.client(), drawn.content(), drawn.frame())
        .anyMatch(shape -> hasSize(shape, whole, scale))) {
      return true;
    }
    Rect inner = window.extentsInsideShadow();
    return inner != null && hasSize(drawn.content(), inner, scale);
  }

  /** The window from which its coordinates count. A pop-up belongs to the front window. */
  private static @Nullable Widget anchorOf(Widget widget) {
    AppView view = widget.view;
    Widget only = view.root().raw.derive(Derived.ONLY_WINDOW, () -> onlyWindow(view));
    Widget window = only != null ? only : TreeWalk.topLevel(widget);
    if (window == null || WindowPairing.displayWindow(window) != null) {
      return window;
    }
    boolean isPopUp = !window.is(Role.WINDOW) || window.raw.role() == AtSpiRole.WINDOW;
    return isPopUp ? frontWindow(view) : null;
  }

  private static @Nullable Point find(Widget widget) {
    List<WindowInfo> own = WindowPairing.stacking(widget.view);
    if (own.isEmpty()) {
      return null;
    }
    if (!WindowPairing.isNativeWayland(widget.view)
        && widget.coordinates() == RemoteObject.SCREEN) {
      return WindowPairing.xwaylandOrigin(widget.view);
    }
    Widget window = anchorOf(widget);
    return window == null ? null : window.raw.derive(Derived.ORIGIN, () -> ofWindow(window));
  }

  /** Most applications have one, and then nobody need ask for a widget's ancestors. */
  private static @Nullable Widget onlyWindow(AppView view) {
    List<Widget> all = view.root().ownChildren();
    return all.size() == 1 ? all.get(0) : null;
  }

  static @Nullable Widget frontWindow(AppView view) {
    List<WindowInfo> own = WindowPairing.stacking(view);
    return view
        .filter(view.root().ownChildren(), each -> WindowPairing.displayWindow(each) != null)
        .stream()
        .max(Comparator.comparingInt(each -> rank(WindowPairing.displayWindow(each), own)))
        .orElse(null);
  }

  private static int rank(@Nullable WindowInfo window, List<WindowInfo> own) {
    return window != null && window.isActive() ? own.size() : own.indexOf(window);
  }

  private static @Nullable Point ofWindow(Widget window) {
    WindowInfo drawn = WindowPairing.displayWindow(window);
    Rect whole = window.measuredExtents();
    if (drawn == null || !drawn.isPlaceKnown() || whole == null) {
      return null;
    }
    double scale = ScaleDetector.nativeScale(window, drawn);
    if (hasSize(drawn.client(), whole, scale)) {
      return zeroOf(whole, drawn.client(), scale);
    }
    if (hasSize(drawn.content(), whole, scale)) {
      return zeroOf(whole, drawn.content(), scale);
    }
    Rect inner = window.extentsInsideShadow();
    // A tile may be too small for its window. Even margins are then no shadow, but the layout's.
    boolean hasShadow =
        inner != null && (hasSize(drawn.content(), inner, scale) || !isCentred(inner, whole));
    return zeroOf(inner != null && hasShadow ? inner : whole, drawn.content(), scale);
  }

  static boolean hasSize(Rect device, Rect logical, double scale) {
    return Math.abs(device.width() - scale * logical.width()) <= scale
        && Math.abs(device.height() - scale * logical.height()) <= scale;
  }

  private static boolean isCentred(Rect inner, Rect outer) {
    return outer.width() - inner.width() == 2 * (inner.x() - outer.x())
        && outer.height() - inner.height() == 2 * (inner.y() - outer.y());
  }

  private static Point zeroOf(Rect logical, Rect device, double scale) {
    return device
        .position()
        .plus((int) -Math.round(scale * logical.x()), (int) -Math.round(scale * logical.y()));
  }
}
