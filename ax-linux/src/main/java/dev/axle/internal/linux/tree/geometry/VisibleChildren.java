package dev.axle.internal.linux.tree.geometry;

import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.Rect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the children of a huge container that are on the screen. A hit test gives one, and its
 * neighbours are added for as long as they lie inside the container.
 */
public final class VisibleChildren {
  private static final int RUN = 16;
  private static final int MOST = 512;
  // From the top left corner, past borders and headers.
  private static final List<Integer> INSETS = List.of(4, 20, 36, 60, 100);

  private VisibleChildren() {}

  public static List<Widget> children(Widget container) {
    Widget hit = childNearCorner(container, child -> child.raw.indexInParent() >= 0);
    IntFunction<@Nullable Widget> child =
        index -> container.view.widgetOrNull(container.raw.childAt(index));
    int start = hit == null ? 0 : hit.raw.indexInParent();
    return around(container, start, container.raw.childCount(), child).stream()
        .map(index -> Objects.requireNonNull(child.apply(index)))
        .toList();
  }

  /** A child that passes the test and lies near the top left corner of what shows. */
  public static @Nullable Widget childNearCorner(Widget container, Predicate<Widget> test) {
    Rect area = Clipping.withinWindow(container);
    for (int inset : area.isEmpty() ? List.<Integer>of() : INSETS) {
      Widget hit = container.descendantAt(area.position().plus(inset, inset));
      if (hit != null) {
        List<Widget> line = new ArrayList<>(List.of(hit));
        line.addAll(TreeWalk.widgetAncestors(hit));
        int depth = line.indexOf(container);
        if (depth > 0 && test.test(line.get(depth - 1))) {
          return line.get(depth - 1);
        }
      }
    }
    return null;
  }

  /** The indexes on both sides of {@code start} whose children show in the container. */
  public static List<Integer> around(
      Widget container, int start, int count, IntFunction<@Nullable Widget> child) {
    Rect area = Clipping.withinWindow(container);
    Predicate<Integer> shows =
        index -> {
          Widget widget = child.apply(index);
          Rect frame = widget == null ? null : widget.frame();
          return frame != null && !frame.intersection(area).isEmpty();
        };
    List<Integer> found = new ArrayList<>();
    for (int direction : new int[] {-1, 1}) {
      long next = direction > 0 ? start : start - 1;
      for (int asked = 0; asked < MOST; asked += RUN) {
        List<Integer> run = new ArrayList<>();
        for (; run.size() < RUN && next >= 0 && next < count; next += direction) {
          run.add((int) next);
        }
        if (!found.addAll(container.view.filter(run, shows))) {
          break;
        }
      }
    }
    Collections.sort(found);
    return found;
  }
}
