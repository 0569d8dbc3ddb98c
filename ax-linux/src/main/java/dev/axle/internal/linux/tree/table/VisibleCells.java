package dev.axle.internal.linux.tree.table;

import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.VisibleChildren;
import dev.axle.model.CellIndex;
import java.util.List;
import java.util.Objects;

/** Finds the rows and columns of a huge table that are on the screen. */
final class VisibleCells {
  private VisibleCells() {}

  static List<Integer> rows(Widget table, CellGrid cells) {
    CellIndex start = cellNearCorner(table, cells);
    return VisibleChildren.around(
        table, start.row(), cells.rowCount(), row -> cells.cell(row, start.column()));
  }

  static List<Integer> columns(Widget table, CellGrid cells) {
    CellIndex start = cellNearCorner(table, cells);
    return VisibleChildren.around(
        table, start.column(), cells.columnCount(), column -> cells.cell(start.row(), column));
  }

  private static CellIndex cellNearCorner(Widget table, CellGrid cells) {
    Widget hit = VisibleChildren.childNearCorner(table, child -> cells.placeOf(child) != null);
    return Objects.requireNonNullElse(hit == null ? null : cells.placeOf(hit), new CellIndex(0, 0));
  }
}
