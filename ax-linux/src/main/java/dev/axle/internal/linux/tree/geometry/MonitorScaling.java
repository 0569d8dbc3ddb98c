package dev.axle.internal.linux.tree.geometry;

import dev.axle.internal.linux.pairing.WindowPairing;
import dev.axle.internal.linux.pairing.WindowStates;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The coordinates of one window, for a toolkit that gives each monitor a scale of its own and
 * scales positions from that monitor's corner.
 *
 * @param origin where the toolkit's zero lies, in device pixels
 * @param spansMonitors whether it is scaled and lies on several monitors, each with its own origin
 */
public record MonitorScaling(double scale, Point origin, boolean spansMonitors) {
  private static final Point ZERO = new Point(0, 0);
  private static final MonitorScaling UNSCALED = new MonitorScaling(1, ZERO, false);

  /** Scales are whole numbers, quarters, steps of 5% or a resolution over 96 dpi. */
  private static final List<Integer> DENOMINATORS = List.of(1, 4, 20, 96);

  private enum Derived {
    OF_APPLICATION,
    OF_WINDOW
  }

  /** That of the widget's window. A pop-up outside any window has that of the front window. */
  public static MonitorScaling of(Widget widget) {
    AppView view = widget.view;
    // A Wayland client sees no monitor's place, and Xwayland's all have one scale.
    if (view.application().isOnWayland()
        && (WindowPairing.isNativeWayland(view) || ScaleDetector.scale(view) == 1)) {
      return new MonitorScaling(ScaleDetector.scale(view), WindowOrigins.of(widget), false);
    }
    List<MonitorScaling> all =
        view.root().raw.derive(Derived.OF_APPLICATION, () -> distinctIn(view));
    if (all.size() == 1) {
      return all.get(0);
    }
    Widget window = TreeWalk.topLevel(widget);
    MonitorScaling own = window == null ? null : ofWindow(window);
    if (own == null && WindowStates.focusedWindow(view) instanceof Widget front) {
      own = ofWindow(front);
    }
    return own == null ? all.get(0) : own;
  }

  /** The origin for a widget of a window that spans monitors: that of the one with its corner. */
  public Point originAt(Widget widget) {
    Rect extents = widget.raw.extents(widget.coordinates());
    return WindowPairing.monitors(widget.view).areas().stream()
        .filter(monitor -> extents != null && inToolkit(monitor).contains(extents.position()))
        .findFirst()
        .map(monitor -> originOf(monitor.position(), monitor.position(), scale))
        .orElse(origin);
  }

  /** The scale at which a window's logical size rounds to its real one; null if none does. */
  static @Nullable Double exactScale(Rect logical, Rect client) {
    double ratio =
        (double) (client.width() + client.height()) / (logical.width() + logical.height());
    for (int denominator : DENOMINATORS) {
      double scale = Math.rint(ratio * denominator) / denominator;
      if (scale > 0
          && Math.abs(client.width() - scale * logical.width()) <= scale
          && Math.abs(client.height() - scale * logical.height()) <= scale) {
        return scale;
      }
    }
    return null;
  }

  private static List<MonitorScaling> distinctIn(AppView view) {
    if (!view.application().hasDisplay()
        || (WindowPairing.monitors(view).areas().size() == 1 && ScaleDetector.scale(view) == 1)) {
      return List.of(UNSCALED);
    }
    List<MonitorScaling> all = view.collect(view.windows(), window -> ofWindow((Widget) window));
    return all.isEmpty()
        ? List.of(new MonitorScaling(ScaleDetector.scale(view), ZERO, false))
        : all.stream().distinct().toList();
  }

  private static @Nullable MonitorScaling ofWindow(Widget window) {
    return window.raw.derive(Derived.OF_WINDOW, () -> measure(window));
  }

  private static @Nullable MonitorScaling measure(Widget window) {
    WindowInfo displayWindow = window.isTopLevel() ? WindowPairing.displayWindow(window) : null;
    Rect logical = window.measuredExtents();
    if (displayWindow == null || logical == null || logical.isEmpty()) {
      return null;
    }
    Rect client = displayWindow.client();
    Double exact = exactScale(logical, client);
    // The sizes disagree for a moment while the window is resized.
    double scale = exact != null ? exact : ScaleDetector.scale(window.view);
    if (scale == 1) {
      return UNSCALED;
    }
    List<Rect> monitors = WindowPairing.monitors(window.view).areas();
    return new MonitorScaling(
        scale,
        originOf(client.position(), logical.position(), scale),
        monitors.stream().filter(monitor -> !monitor.intersection(client).isEmpty()).count() > 1);
  }

  private static Point originOf(Point device, Point logical, double scale) {
    return new Point(
        (int) Math.round(device.x() - scale * logical.x()),
        (int) Math.round(device.y() - scale * logical.y()));
  }

  private Rect inToolkit(Rect monitor) {
    return new Rect(
        monitor.x(),
        monitor.y(),
        (int) Math.ceil(monitor.width() / scale),
        (int) Math.ceil(monitor.height() / scale));
  }
}
