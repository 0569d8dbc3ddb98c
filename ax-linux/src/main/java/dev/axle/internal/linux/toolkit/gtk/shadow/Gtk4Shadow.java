package dev.axle.internal.linux.toolkit.gtk.shadow;

import dev.axle.internal.linux.pairing.WindowPairing;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.Clipping;
import dev.axle.internal.linux.tree.geometry.ScaleDetector;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.internal.linux.window.Windows;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.UnsupportedException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Measures the shadow of a GTK 4 window under sway. GTK counts a pop-over's place from the corner
 * of that shadow, and all else from the window inside it. The theme sets its width, and neither GTK
 * nor sway tells it, so Axle looks where the screen shows the window's first pop-over.
 */
public final class Gtk4Shadow {
  /** libadwaita's shadow is 61 pixels wide. The rest is room for an error in a widget's place. */
  private static final Rect SHIFTS = new Rect(-80, -80, 85, 85);

  private static final int MOST_KEPT = 256;

  private Gtk4Shadow() {}

  private enum Derived {
    SHIFT
  }

  /** A tiled window has another shadow than a floating one, and a full screen has none. */
  private final Map<List<?>, Point> measured = new ConcurrentHashMap<>();

  /**
   * From the reported to the true place of a pop-over, in logical pixels. Null until it is drawn.
   *
   * @param origin the zero of its window's coordinates
   */
  public static @Nullable Point shift(Widget popOver, Widget window, Point origin) {
    WindowInfo drawn = WindowPairing.displayWindow(window);
    if (drawn == null) {
      return null;
    }
    // sway puts its own border around a floating window only if that draws none.
    if (!drawn.isMaximized() && !drawn.frame().equals(drawn.content())) {
      return new Point(0, 0);
    }
    Map<List<?>, Point> measured =
        window.view.application().state(Gtk4Shadow.class, Gtk4Shadow::new).measured;
    List<?> state = List.of(drawn.id(), drawn.isMaximized(), drawn.frame().size());
    Point known = measured.get(state);
    if (known != null) {
      return known;
    }
    Point found = popOver.raw.derive(Derived.SHIFT, () -> measure(popOver, origin));
    if (found != null) {
      if (measured.size() >= MOST_KEPT) {
        measured.clear();
      }
      measured.put(state, found);
    }
    return found;
  }

  private static @Nullable Point measure(Widget popOver, Point origin) {
    // Its own box holds its shadow and its arrow. Its child is what has the border.
    Widget contents = popOver.view.widgetOrNull(popOver.raw.childAt(0));
    Rect own = contents == null ? null : contents.extents();
    if (own == null || own.isEmpty()) {
      return null;
    }
    double scale = ScaleDetector.scale(popOver.view);
    Rect expected =
        new Rect(
            origin.x() + (int) Math.round(own.x() * scale),
            origin.y() + (int) Math.round(own.y() * scale),
            (int) Math.round(own.width() * scale),
            (int) Math.round(own.height() * scale));
    int reach = (int) (SHIFTS.width() * scale);
    Rect area =
        Clipping.onScreen(
            popOver.view,
            new Rect(
                expected.x() - reach,
                expected.y() - reach,
                expected.width() + 2 * reach,
                expected.height() + 2 * reach));
    if (area.isEmpty()) {
      return null;
    }
    Windows display = popOver.view.application().session().windows();
    try {
      return new OutlineSearch(display.captureUnasked(area), area, scale)
          .shiftOf(expected, SHIFTS)
          .orElse(null);
    } catch (UnsupportedException noPictures) {
      return null;
    }
  }
}
