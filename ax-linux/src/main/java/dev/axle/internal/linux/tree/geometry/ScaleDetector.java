package dev.axle.internal.linux.tree.geometry;

import dev.axle.internal.linux.pairing.WindowPairing;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.Rect;
import dev.axle.model.internal.Deadline;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds an application's scale factor. Toolkits count logical pixels and do not report their scale,
 * so it compares a window's size in the tree with its size on the display.
 */
public final class ScaleDetector {
  private enum Derived {
    SCALE
  }

  /** A scale factor seldom changes, and measuring it costs more than most reads. */
  private static final class KnownScale {
    static final Duration LIFETIME = Duration.ofSeconds(5);

    volatile double factor = 1;
    volatile Deadline expiry = Deadline.after(Duration.ZERO);
  }

  private ScaleDetector() {}

  /** How many device pixels one of the toolkit's pixels covers. */
  public static double scale(AppView view) {
    return view.root().raw.derive(Derived.SCALE, () -> measuredScale(view));
  }

  /** The factor by which {@code logical} has the size of that window; null if none fits. */
  static @Nullable Double factor(Rect logical, WindowInfo window) {
    if (logical.isEmpty()) {
      return null;
    }
    List<Rect> shapes = List.of(window.client(), window.frame(), window.content());
    // Whole factors first, with room for a border that the toolkit draws around its window.
    for (int factor = 1; factor <= 4; factor++) {
      for (Rect shape : shapes) {
        if (fits(shape, logical, factor, 12 * factor)) {
          return (double) factor;
        }
      }
    }
    for (Rect shape : shapes) {
      double factor = Math.round(100.0 * shape.width() / logical.width()) / 100.0;
      if (fits(shape, logical, factor, 4)) {
        return factor;
      }
    }
    return null;
  }

  /**
   * That of a Wayland client's window: the compositor's, unless the toolkit enlarges it further.
   */
  static double nativeScale(Widget window, WindowInfo drawn) {
    Rect logical = window.measuredExtents();
    double scale = drawn.step();
    if (logical == null
        || logical.isEmpty()
        || WindowOrigins.hasSize(drawn.client(), logical, scale)
        || WindowOrigins.hasSize(drawn.content(), logical, scale)) {
      return scale;
    }
    // A shadow, or a tile that is too small, makes the window seem smaller and never larger.
    Double own = MonitorScaling.exactScale(logical, drawn.content());
    return own != null && own > scale ? own : scale;
  }

  private static double measuredScale(AppView view) {
    if (WindowPairing.isNativeWayland(view)) {
      Widget front = WindowOrigins.frontWindow(view);
      WindowInfo drawn = front == null ? null : WindowPairing.displayWindow(front);
      return front == null || drawn == null ? 1 : nativeScale(front, drawn);
    }
    KnownScale known = view.application().state(KnownScale.class, KnownScale::new);
    if (known.expiry.hasPassed()) {
      List<Double> scales = view.collect(view.windows(), ScaleDetector::scaleOf);
      if (!scales.isEmpty()) {
        known.factor = scales.get(0);
        known.expiry = Deadline.after(KnownScale.LIFETIME);
      }
    }
    return known.factor;
  }

  private static @Nullable Double scaleOf(AtSpiElement element) {
    Widget window = (Widget) element;
    WindowInfo displayWindow = WindowPairing.displayWindow(window);
    Rect logical = window.measuredExtents();
    return displayWindow == null || logical == null ? null : factor(logical, displayWindow);
  }

  private static boolean fits(Rect device, Rect logical, double scale, int slack) {
    return Math.abs(device.width() - scale * logical.width()) <= slack
        && Math.abs(device.height() - scale * logical.height()) <= slack;
  }
}
