package dev.axle.internal.linux.tree;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.internal.Deadline;
import dev.axle.mouse.Mouse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Brings an element into view: by asking, else by its scroll bars, else by the wheel. */
final class Scrolling {
  private static final int ANYWHERE = 6;
  private static final int MOST_ROUNDS = 200;
  private static final int MOST_NOTCHES = 50;
  private static final int BAR_DEPTH = 2;
  private static final Duration WHEEL_PATIENCE = Duration.ofSeconds(2);

  private enum Axis {
    VERTICAL,
    HORIZONTAL;

    int start(Rect rect) {
      return this == VERTICAL ? rect.y() : rect.x();
    }

    int length(Rect rect) {
      return this == VERTICAL ? rect.height() : rect.width();
    }
  }

  private final Part target;
  private final Part area;
  private final Axis axis;

  private Scrolling(Part target, Part area, Axis axis) {
    this.target = target;
    this.area = area;
    this.axis = axis;
  }

  static void reveal(Part part) {
    if (isInView(part)) {
      return;
    }
    Widget widget = part instanceof MadeUp madeUp ? madeUp.anchor : (Widget) part;
    if (widget.requestScroll()) {
      part.await("scroll into view", () -> !Screen.visibleFrame(part).isEmpty());
      return;
    }
    List<Part> areas = areasAround(part);
    // An inner area must show before it can be turned by the wheel, or tells where its content is.
    for (int i = areas.size() - 1; i > 0; i--) {
      scroll(areas.get(i - 1), areas.get(i));
    }
    areas.forEach(area -> scroll(part, area));
    if (Screen.visibleFrame(part).isEmpty()) {
      throw part.unsupported("be scrolled into view: it is hidden. Show it first");
    }
  }

  static boolean request(Widget widget) {
    return widget.raw.send(AtSpiInterface.COMPONENT.command("ScrollTo", "u", ANYWHERE));
  }

  private static boolean isInView(Part part) {
    return areasAround(part).stream()
        .allMatch(
            area ->
                new Scrolling(part, area, Axis.VERTICAL).isInView()
                    && new Scrolling(part, area, Axis.HORIZONTAL).isInView());
  }

  /** A table or a list in a scroll area is moved by that area. */
  private static List<Part> areasAround(Part part) {
    List<Part> areas = new ArrayList<>();
    for (Part clipper : Screen.clippers(part)) {
      if (clipper.is(Role.SCROLL_AREA) && !areas.isEmpty()) {
        areas.removeIf(inner -> !inner.is(Role.SCROLL_AREA) && isContentOf(inner, clipper));
      }
      if (!clipper.is(Role.WINDOW)) {
        areas.add(clipper);
      }
    }
    return areas;
  }

  private static boolean isContentOf(Part inner, Part area) {
    return Family.ancestors(inner).stream().limit(2).anyMatch(area::equals);
  }

  private static void scroll(Part target, Part area) {
    for (Axis axis : Axis.values()) {
      Scrolling scrolling = new Scrolling(target, area, axis);
      if (!scrolling.isInView()) {
        scrolling.run();
      }
    }
  }

  private void run() {
    Widget bar = bar();
    if (bar != null && target.frame() == null) {
      pageThrough(bar);
    }
    double pixelsPerUnit = bar != null ? Screen.scale(area.view) : 60;
    for (int round = 0; round < MOST_ROUNDS && target.frame() != null && !isInView(); round++) {
      int gap = gap();
      double moved = bar != null ? drag(bar, gap / pixelsPerUnit) : turnWheel(gap / pixelsPerUnit);
      Deadline deadline = bar != null ? area.view.patience() : Deadline.after(WHEEL_PATIENCE);
      if (moved == 0 || !area.view.happens(() -> gap() != gap, deadline)) {
        return;
      }
      pixelsPerUnit = Math.max(0.01, Math.abs((gap - gap()) / moved));
    }
  }

  /** For toolkits that give no position for what is out of view. */
  private void pageThrough(Widget bar) {
    Rect port = area.frame();
    if (port == null) {
      return;
    }
    double before = Objects.requireNonNullElse(Values.number(bar), 0.0);
    double page = Math.max(1, axis.length(port) / Screen.scale(area.view) * 0.8);
    drag(bar, -before);
    while (target.frame() == null) {
      if (drag(bar, page) == 0) {
        drag(bar, before - Objects.requireNonNullElse(Values.number(bar), 0.0));
        return;
      }
    }
  }

  /** Returns how far the bar really moved. */
  private static double drag(Widget bar, double distance) {
    RemoteObject holder = bar.numberHolder();
    Double before = Values.number(bar);
    if (holder == null || before == null) {
      return 0;
    }
    double whole = Math.copySign(Math.ceil(Math.abs(distance)), distance);
    holder.send(AtSpiInterface.VALUE.assignment("CurrentValue", Math.max(0, before + whole)));
    return Objects.requireNonNullElse(Values.number(bar), before) - before;
  }

  private double turnWheel(double distance) {
    Rect visible = Screen.visibleFrame(area);
    if (visible.isEmpty() || !area.isShowing()) {
      return 0;
    }
    int count = Ints.constrainToRange((int) Math.abs(distance), 1, MOST_NOTCHES);
    int notches = distance < 0 ? -count : count;
    RealInput.bringForward(area);
    Mouse mouse = RealInput.mouse(area);
    mouse.moveTo(visible.center());
    mouse.scroll(axis == Axis.HORIZONTAL ? notches : 0, axis == Axis.VERTICAL ? notches : 0);
    return notches;
  }

  private @Nullable Widget bar() {
    return (Widget)
        Family.descendant(
            area,
            BAR_DEPTH,
            part ->
                part instanceof Widget widget
                    && widget.is(Role.SCROLL_BAR)
                    && widget.acceptsNumbers()
                    && area.equals(Iterables.getFirst(Screen.clippers(widget), null))
                    && axisOf(widget) == axis);
  }

  private static Axis axisOf(Widget bar) {
    Rect frame = bar.frame();
    boolean upright =
        bar.raw.is(AtSpiState.VERTICAL)
            || (!bar.raw.is(AtSpiState.HORIZONTAL)
                && frame != null
                && frame.height() > frame.width());
    return upright ? Axis.VERTICAL : Axis.HORIZONTAL;
  }

  /** Whether all of it is inside the area, or its middle is if it is nearly as large. */
  private boolean isInView() {
    Rect frame = target.frame();
    Rect port = area.frame();
    if (frame == null || port == null) {
      return false;
    }
    int spare = Math.abs(axis.length(port) - axis.length(frame)) / 2;
    return Math.abs(gap()) <= Math.max(spare + 1, axis.length(port) / 4);
  }

  /** How far its middle is past the middle of the area. */
  private int gap() {
    Rect frame = target.frame();
    Rect port = area.frame();
    return frame == null || port == null
        ? 0
        : axis.start(frame) + axis.length(frame) / 2 - axis.start(port) - axis.length(port) / 2;
  }
}
