package dev.axle.internal.linux.tree.action;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.content.WidgetValues;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.Grid;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.Clipping;
import dev.axle.internal.linux.tree.geometry.ScaleDetector;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.VerbDeadline;
import dev.axle.mouse.Mouse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Scrolls an element into view: by asking the toolkit, else by scroll bars, else by the wheel. */
final class Scroller {
  private static final int TOP_EDGE = 2;
  private static final int BOTTOM_EDGE = 3;
  private static final int ANYWHERE = 6;
  private static final int MOST_ROUNDS = 200;
  private static final int MOST_NOTCHES = 500;
  private static final int BAR_DEPTH = 2;
  private static final Duration MOVE_TIMEOUT = Duration.ofSeconds(3);
  private static final Duration FIRST_TRY = Duration.ofSeconds(1);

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

  private final AtSpiElement target;
  private final AtSpiElement area;
  private final Axis axis;

  private Scroller(AtSpiElement target, AtSpiElement area, Axis axis) {
    this.target = target;
    this.area = area;
    this.axis = axis;
  }

  static void reveal(AtSpiElement element) {
    Widget widget = element.backingWidget();
    if (isInView(element)) {
      // A page's box may scroll without being known for a scroll area.
      if (!element.isShowing()
          && widget.raw.is(AtSpiState.VISIBLE)
          && !Clipping.visibleFrame(element).isEmpty()
          && widget.actions().requestScroll()) {
        element.view.awaitEffect(element::isShowing, VerbDeadline.atMost(MOVE_TIMEOUT));
      }
      return;
    }
    if (widget.actions().requestScroll()) {
      element.await("scroll into view", () -> !Clipping.visibleFrame(element).isEmpty());
      return;
    }
    List<AtSpiElement> areas = areasAround(element);
    // An inner area must show before it can be turned by the wheel, or reports where its content
    // is.
    for (int i = areas.size() - 1; i > 0; i--) {
      scroll(areas.get(i - 1), areas.get(i));
    }
    areas.forEach(area -> scroll(element, area));
    if (Clipping.visibleFrame(element).isEmpty()) {
      throw element.unsupported("be scrolled into view: it is hidden. Show it first");
    }
  }

  static boolean request(Widget widget) {
    return widget.raw.send(AtSpiInterface.COMPONENT.command("ScrollTo", "u", ANYWHERE));
  }

  private static boolean isInView(AtSpiElement element) {
    return areasAround(element).stream()
        .allMatch(
            area ->
                new Scroller(element, area, Axis.VERTICAL).isInView()
                    && new Scroller(element, area, Axis.HORIZONTAL).isInView());
  }

  /** A table or a list in a scroll area is moved by that area. */
  private static List<AtSpiElement> areasAround(AtSpiElement element) {
    List<AtSpiElement> areas = new ArrayList<>();
    for (AtSpiElement clipper : Clipping.clippers(element)) {
      if (clipper.is(Role.SCROLL_AREA) && !areas.isEmpty()) {
        areas.removeIf(inner -> !inner.is(Role.SCROLL_AREA) && isContentOf(inner, clipper));
      }
      if (!clipper.is(Role.WINDOW)) {
        areas.add(clipper);
      }
    }
    return areas;
  }

  private static boolean isContentOf(AtSpiElement inner, AtSpiElement area) {
    return TreeWalk.ancestors(inner).stream().limit(2).anyMatch(area::equals);
  }

  private static void scroll(AtSpiElement target, AtSpiElement area) {
    for (Axis axis : Axis.values()) {
      Scroller scrolling = new Scroller(target, area, axis);
      if (!scrolling.isInView()) {
        scrolling.run();
      }
    }
  }

  /** Asks the toolkit to put the last row of a list at its top, or with -1 the first at its end. */
  static boolean requestPage(Widget list, int direction) {
    Grid grid = list.grid();
    List<AtSpiElement> rows = grid == null ? List.of() : List.copyOf(grid.rows());
    if (rows.isEmpty()) {
      return false;
    }
    Widget edge = rows.get(direction > 0 ? rows.size() - 1 : 0).backingWidget();
    // WebKitGTK knows no edges.
    boolean moves = request(edge);
    return edge.raw.send(
            AtSpiInterface.COMPONENT.command(
                "ScrollTo", "u", direction > 0 ? TOP_EDGE : BOTTOM_EDGE))
        || moves;
  }

  static @Nullable Widget verticalBar(AtSpiElement area) {
    return new Scroller(area, area, Axis.VERTICAL).bar();
  }

  /**
   * It learns from each move how far one unit goes, and which way: a mirrored area counts from the
   * right.
   */
  private void run() {
    Widget bar = bar();
    if (bar != null && targetFrame() == null) {
      pageThrough(bar);
    }
    double pixelsPerUnit = bar != null ? ScaleDetector.scale(area.view) : 60;
    boolean mayBeMirrored = axis == Axis.HORIZONTAL;
    Deadline deadline = area.view.effectDeadline();
    for (int round = 0; round < MOST_ROUNDS && targetFrame() != null && !isInView(); round++) {
      if (deadline.hasPassed()) {
        throw new WaitTimeoutException(
            WaitTimeoutException.Reason.HIDDEN,
            "Axle was still scrolling to %s after %s. Raise the timeout."
                .formatted(target.label(), deadline));
      }
      int gap = gap();
      double moved = bar != null ? drag(bar, gap / pixelsPerUnit) : turnWheel(gap / pixelsPerUnit);
      Duration patience = mayBeMirrored && bar == null ? FIRST_TRY : MOVE_TIMEOUT;
      if (moved != 0 && area.view.awaitEffect(() -> gap() != gap, VerbDeadline.atMost(patience))) {
        double seen = (gap - gap()) / moved;
        pixelsPerUnit =
            Math.copySign(Math.max(0.01, Math.abs(seen)), axis == Axis.HORIZONTAL ? seen : 1);
      } else if (mayBeMirrored) {
        pixelsPerUnit = -pixelsPerUnit;
      } else {
        return;
      }
      mayBeMirrored = false;
    }
  }

  private @Nullable Rect targetFrame() {
    return RowPositions.frameOf(target);
  }

  /** For toolkits that give no position for what is out of view. */
  private void pageThrough(Widget bar) {
    Rect port = area.frame();
    if (port == null) {
      return;
    }
    double before = Objects.requireNonNullElse(WidgetValues.number(bar), 0.0);
    double page = Math.max(1, axis.length(port) / ScaleDetector.scale(area.view) * 0.8);
    drag(bar, -before);
    while (target.frame() == null) {
      if (drag(bar, page) == 0) {
        drag(bar, before - Objects.requireNonNullElse(WidgetValues.number(bar), 0.0));
        return;
      }
    }
  }

  /** Returns how far the bar really moved. */
  static double drag(Widget bar, double distance) {
    RemoteObject holder = bar.valueObject();
    Double before = WidgetValues.number(bar);
    if (holder == null || before == null) {
      return 0;
    }
    double whole = Math.copySign(Math.ceil(Math.abs(distance)), distance);
    holder.send(AtSpiInterface.VALUE.assignment("CurrentValue", Math.max(0, before + whole)));
    return Objects.requireNonNullElse(WidgetValues.number(bar), before) - before;
  }

  private double turnWheel(double distance) {
    Rect visible = Clipping.visibleFrame(area);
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
        TreeWalk.descendant(
            area,
            BAR_DEPTH,
            element ->
                element instanceof Widget widget
                    && widget.is(Role.SCROLL_BAR)
                    && widget.actions().acceptsNumbers()
                    && area.equals(Iterables.getFirst(Clipping.clippers(widget), null))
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
    Rect frame = targetFrame();
    Rect port = area.frame();
    if (frame == null || port == null) {
      return false;
    }
    int spare = Math.abs(axis.length(port) - axis.length(frame)) / 2;
    return Math.abs(gap()) <= Math.max(spare + 1, axis.length(port) / 4);
  }

  /** How far its middle is past the middle of the area. */
  private int gap() {
    Rect frame = targetFrame();
    Rect port = area.frame();
    return frame == null || port == null
        ? 0
        : axis.start(frame) + axis.length(frame) / 2 - axis.start(port) - axis.length(port) / 2;
  }
}
