package dev.axle.internal.linux.tree;

import dev.axle.model.CellIndex;
import dev.axle.model.Rect;
import dev.axle.model.internal.backend.ChildList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the part of a huge container that is on the screen: one child by a hit test, and then its
 * neighbours, for as long as they lie inside the container.
 */
final class OnScreen {
  private static final int RUN = 16;
  private static final int MOST = 512;
  // From the top left corner, past borders and headers.
  private static final List<Integer> INSETS = List.of(4, 20, 36, 60, 100);

  private OnScreen() {}

  static List<Integer> upTo(int count) {
    return IntStream.range(0, Math.min(count, ChildList.MOST_LISTED)).boxed().toList();
  }

  static List<Widget> children(Widget container) {
    Widget hit = childNearCorner(container, child -> child.raw.indexInParent() >= 0);
    IntFunction<@Nullable Widget> child =
        index -> container.view.widgetOrNull(container.raw.childAt(index));
    int start = hit == null ? 0 : hit.raw.indexInParent();
    return around(container, start, container.raw.childCount(), child).stream()
        .map(index -> Objects.requireNonNull(child.apply(index)))
        .toList();
  }

  static List<Integer> rows(Widget table, BareCells cells) {
    CellIndex start = cellNearCorner(table, cells);
    return around(table, start.row(), cells.rowCount(), row -> cells.cell(row, start.column()));
  }

  static List<Integer> columns(Widget table, BareCells cells) {
    CellIndex start = cellNearCorner(table, cells);
    return around(
        table, start.column(), cells.columnCount(), column -> cells.cell(start.row(), column));
  }

  private static CellIndex cellNearCorner(Widget table, BareCells cells) {
    Widget hit = childNearCorner(table, child -> cells.placeOf(child) != null);
    return Objects.requireNonNullElse(hit == null ? null : cells.placeOf(hit), new CellIndex(0, 0));
  }

  private static @Nullable Widget childNearCorner(Widget container, Predicate<Widget> suits) {
    Rect area = Screen.visibleFrame(container);
    for (int inset : area.isEmpty() ? List.<Integer>of() : INSETS) {
      Widget hit = container.descendantAt(area.position().plus(inset, inset));
      if (hit != null) {
        List<Widget> line = new ArrayList<>(List.of(hit));
        line.addAll(Family.widgetAncestors(hit));
        int depth = line.indexOf(container);
        if (depth > 0 && suits.test(line.get(depth - 1))) {
          return line.get(depth - 1);
        }
      }
    }
    return null;
  }

  private static List<Integer> around(
      Widget container, int start, int count, IntFunction<@Nullable Widget> child) {
    Rect area = Screen.visibleFrame(container);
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
