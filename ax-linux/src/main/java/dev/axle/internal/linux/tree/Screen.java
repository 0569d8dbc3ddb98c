package dev.axle.internal.linux.tree;

import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.internal.Deadline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts between a toolkit's coordinates and device pixels. */
public final class Screen {
  /** Toolkits park what is off the screen near the ends of the int range. */
  private static final int FARTHEST = 1 << 29;

  private static final Rect NOWHERE = new Rect(0, 0, 0, 0);
  private static final Set<Role> CLIPPING =
      Set.of(Role.SCROLL_AREA, Role.TABLE, Role.LIST, Role.WEB_AREA, Role.WINDOW);

  private enum Derived {
    SCALE
  }

  /** A scale factor seldom changes, and measuring it costs more than most reads. */
  private static final class KnownScale {
    static final Duration LIFETIME = Duration.ofSeconds(5);

    volatile double factor = 1;
    volatile Deadline expiry = Deadline.after(Duration.ZERO);
  }

  private Screen() {}

  static @Nullable Rect frameOf(Widget widget) {
    if (widget.raw.ref().isRoot()) {
      return null;
    }
    WindowInfo counterpart = Desk.isTopLevel(widget) ? Desk.counterpart(widget) : null;
    return counterpart != null ? counterpart.frame() : toDevice(widget, widget.extents());
  }

  public static @Nullable Rect toDevice(Widget widget, @Nullable Rect own) {
    if (own == null
        || own.width() < 0
        || own.height() < 0
        || Math.abs((long) own.x()) > FARTHEST
        || Math.abs((long) own.y()) > FARTHEST) {
      return null;
    }
    double scale = widget.ownScale();
    Point origin = widget.origin();
    return new Rect(
        origin.x() + (int) Math.round(own.x() * scale),
        origin.y() + (int) Math.round(own.y() * scale),
        (int) Math.round(own.width() * scale),
        (int) Math.round(own.height() * scale));
  }

  public static Point toToolkit(Widget widget, Point point) {
    double scale = widget.ownScale();
    Point origin = widget.origin();
    return new Point(
        (int) Math.floor((point.x() - origin.x()) / scale),
        (int) Math.floor((point.y() - origin.y()) / scale));
  }

  public static double scale(View view) {
    Widget root = view.root();
    return root.raw.derive(Derived.SCALE, root::scale);
  }

  /** What is left of its frame inside the scroll areas and the window around it. */
  public static Rect visibleFrame(Part part) {
    Rect visible = part.frame();
    for (Part clipper : clippers(part)) {
      Rect clip = visible == null ? null : clipper.frame();
      visible = clip == null || visible == null ? null : visible.intersection(clip);
    }
    return visible == null ? NOWHERE : visible;
  }

  /** Whether a scroll area or a list around it has it out of view. */
  public static boolean isScrolledAway(Part part) {
    return clippers(part).stream().anyMatch(clipper -> !clipper.is(Role.WINDOW))
        && visibleFrame(part).isEmpty();
  }

  /** The ancestors that cut it off, from the innermost. A pop-up escapes those above it. */
  static List<Part> clippers(Part part) {
    List<Part> clippers = new ArrayList<>();
    Part inner = part;
    for (Part ancestor : Family.ancestors(part)) {
      if (isPopUp(inner) || inner.is(Role.WINDOW)) {
        break;
      }
      // A header may lie beside its table.
      if (ancestor.isAny(CLIPPING) && !(inner.is(Role.SORT_BUTTON) && ancestor.is(Role.TABLE))) {
        clippers.add(ancestor);
      }
      inner = ancestor;
    }
    return clippers;
  }

  static boolean isPopUp(Part part) {
    return part instanceof Widget widget ? widget.isPopUp() : part.is(Role.MENU);
  }

  static @Nullable Rect union(List<Rect> frames) {
    Rect union = null;
    for (Rect frame : frames) {
      if (frame.height() > 0) {
        union = union == null ? frame : union(union, frame);
      }
    }
    return union;
  }

  /** Toolkits count logical pixels and do not tell their scale, so compare a window's two sizes. */
  static double measuredScale(View view) {
    KnownScale known = view.application().memory(KnownScale.class, KnownScale::new);
    if (known.expiry.hasPassed()) {
      List<Double> scales = view.collect(Desk.windows(view), Screen::scaleOf);
      if (!scales.isEmpty()) {
        known.factor = scales.get(0);
        known.expiry = Deadline.after(KnownScale.LIFETIME);
      }
    }
    return known.factor;
  }

  private static @Nullable Double scaleOf(Part part) {
    Widget window = (Widget) part;
    WindowInfo counterpart = Desk.counterpart(window);
    Rect own = window.measuredExtents();
    if (counterpart == null || own == null || own.isEmpty()) {
      return null;
    }
    List<Rect> shapes = List.of(counterpart.client(), counterpart.frame(), counterpart.content());
    // Whole factors first, with room for a border that the toolkit draws around its window.
    for (int factor = 1; factor <= 4; factor++) {
      for (Rect shape : shapes) {
        if (fits(shape, own, factor, 12 * factor)) {
          return (double) factor;
        }
      }
    }
    for (Rect shape : shapes) {
      double factor = Math.round(100.0 * shape.width() / own.width()) / 100.0;
      if (fits(shape, own, factor, 4)) {
        return factor;
      }
    }
    return null;
  }

  private static boolean fits(Rect device, Rect own, double scale, int slack) {
    return Math.abs(device.width() - scale * own.width()) <= slack
        && Math.abs(device.height() - scale * own.height()) <= slack;
  }

  private static Rect union(Rect a, Rect b) {
    int left = Math.min(a.x(), b.x());
    int top = Math.min(a.y(), b.y());
    return new Rect(
        left,
        top,
        Math.max(a.x() + a.width(), b.x() + b.width()) - left,
        Math.max(a.y() + a.height(), b.y() + b.height()) - top);
  }
}
