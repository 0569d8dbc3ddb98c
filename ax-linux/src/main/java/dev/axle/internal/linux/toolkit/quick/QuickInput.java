package dev.axle.internal.linux.toolkit.quick;

import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.tree.content.ChoiceLists;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.Clipping;
import dev.axle.internal.linux.tree.geometry.HitTester;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.WaitTimeoutException.Reason;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.VerbDeadline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Aims the pointer at an item. Pop-ups lie inside the window and move as they open, so a check of
 * the display's windows is not enough.
 */
final class QuickInput {
  /** An animation moves its item within this time, also if frames are dropped. */
  private static final Duration FEW_FRAMES = Duration.ofMillis(40);

  private static final Duration LONGEST_GLIDE = Duration.ofSeconds(3);

  private QuickInput() {}

  static void click(QuickWidget item) {
    Point point = aim(item);
    RealInput.mouse(item).click(point);
    item.view.markActed();
  }

  /** A point of it that a click would reach, once it is in view and at rest. */
  static Point aim(QuickWidget item) {
    requireUnblocked(item);
    RealInput.aim(item);
    awaitRest(item.view, item::place, FEW_FRAMES);
    List<Point> found = new ArrayList<>();
    item.await(
        Reason.COVERED,
        "come out from under what covers it",
        () -> {
          Point point = freePoint(item);
          return point != null && found.add(point);
        });
    return found.get(0);
  }

  /** A dialog stays in the tree while it fades, so one that goes in time is no obstacle. */
  static void requireUnblocked(QuickWidget item) {
    if (!item.view.awaitEffect(
        () -> QuickDialogs.blocking(item) == null, Deadline.after(Duration.ofSeconds(1)))) {
      throw item.unsupported("take input while a modal dialog is open. Close that first");
    }
  }

  /** Waits until a reading has stayed the same for some time. */
  static void awaitRest(AppView view, Supplier<Object> reading, Duration quiet) {
    Deadline deadline = VerbDeadline.atMost(LONGEST_GLIDE);
    boolean moved = true;
    while (moved && !deadline.hasPassed()) {
      Object before = reading.get();
      moved = view.awaitEffect(() -> !before.equals(reading.get()), Deadline.after(quiet));
    }
  }

  /** The middle, unless a control of its own is there, as a button in a row may be. */
  private static @Nullable Point freePoint(QuickWidget item) {
    Rect visible = Clipping.visibleFrame(item);
    if (visible.isEmpty()) {
      return null;
    }
    Point middle = visible.center();
    // An indicator is at the start, and a combo box's arrow at the end.
    Point end =
        new Point(
            visible.x() + visible.width() - Math.min(visible.height(), visible.width()) / 3,
            middle.y());
    Point start = new Point(visible.x() + visible.width() / 8, middle.y());
    for (Point point :
        item.is(Role.COMBO_BOX)
            ? List.of(arrowOf(item, visible, end))
            : List.of(middle, start, end)) {
      if (reaches(point, item)) {
        return point;
      }
    }
    return null;
  }

  /** In a mirrored box the field lies at the right, and the arrow at the left. */
  private static Point arrowOf(QuickWidget box, Rect visible, Point end) {
    Widget field = ChoiceLists.fieldOf(box);
    int inset = visible.x() + visible.width() - end.x();
    Point start = new Point(visible.x() + inset, end.y());
    return field != null && field.covers(end) && !field.covers(start) ? start : end;
  }

  private static boolean reaches(Point point, QuickWidget item) {
    AtSpiElement hit = HitTester.at(item.view, point);
    for (; hit != null && !hit.equals(item); hit = hit.container()) {
      if (hit.isFocusable() && !hit.is(Role.GROUP) && item.isDelegate()) {
        return false;
      }
    }
    return hit != null;
  }
}
