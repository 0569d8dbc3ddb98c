package dev.axle.internal.linux.toolkit.web;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.Grid;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.Clipping;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Recognizes a page's list that makes its rows as they scroll into view. */
final class VirtualLists {
  private static final int SPARE_ROWS = 5;

  private VirtualLists() {}

  /** Whether it declares more rows than it has, or keeps room for them out of view. */
  static boolean lacksRows(Widget list) {
    Grid grid = list.grid();
    List<? extends AtSpiElement> rows = grid == null ? List.of() : grid.rows();
    if (rows.isEmpty()) {
      return false;
    }
    String declared =
        list.raw
            .attributes()
            .getOrDefault(
                "rowcount",
                rows.get(0).backingWidget().raw.attributes().getOrDefault("setsize", ""));
    // A table's count takes in its rows of headers.
    return Objects.requireNonNullElse(Ints.tryParse(declared), 0) > rows.size() + SPARE_ROWS
        || keepsRoom(list, rows);
  }

  private static boolean keepsRoom(Widget list, List<? extends AtSpiElement> rows) {
    Rect first = rows.get(0).frame();
    Rect last = Iterables.getLast(rows).frame();
    if (first == null || last == null || first.isEmpty() || last.isEmpty()) {
      return false;
    }
    int filled =
        Math.max(
            last.y() - first.y() + SPARE_ROWS * last.height(),
            Clipping.visibleFrame(list).height());
    List<AtSpiElement> boxes = new ArrayList<>(List.of(list));
    boxes.addAll(list.view.filter(list.children(), child -> child.is(Role.GROUP)));
    return list.view.collect(boxes, AtSpiElement::frame).stream()
        .anyMatch(box -> box.height() > 2 * filled);
  }
}
