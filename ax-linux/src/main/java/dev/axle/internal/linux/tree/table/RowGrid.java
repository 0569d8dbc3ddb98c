package dev.axle.internal.linux.tree.table;

import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.Grid;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A table or a list whose rows are objects. They may sit in groups, or in one another. */
public final class RowGrid implements Grid {
  private enum Derived {
    ROWS
  }

  private final Widget table;

  public RowGrid(Widget table) {
    this.table = table;
  }

  @Override
  public int rowCount() {
    return table.listing().partial() ? table.childCount() : rows().size();
  }

  @Override
  public int columnCount() {
    int cells = rows().isEmpty() ? 1 : Math.max(1, cellsOf(rows().get(0)).size());
    return Math.max(cells, headers().size());
  }

  @Override
  public List<AtSpiElement> rows() {
    Set<Role> via = table.is(Role.OUTLINE) ? Set.of(Role.GROUP, Role.ROW) : Set.of(Role.GROUP);
    return table.raw.derive(Derived.ROWS, () -> TreeWalk.collect(table, Role.ROW, via));
  }

  @Override
  public List<AtSpiElement> showingRows() {
    return table.view.filter(
        hasBareRows() ? table.children() : rows(),
        row -> liesInTable(row.backingWidget()) && row.isShowing() && row.is(Role.ROW));
  }

  @Override
  public List<AtSpiElement> selectedRows() {
    return table.view.filter(rows(), row -> Boolean.TRUE.equals(row.selected()));
  }

  @Override
  public @Nullable AtSpiElement cell(int row, int column) {
    if (row >= rowCount()) {
      return null;
    }
    AtSpiElement holder = table.listing().partial() ? table.childAt(row) : rows().get(row);
    List<AtSpiElement> cells = holder == null ? List.of() : cellsOf(holder);
    if (cells.isEmpty()) {
      return column == 0 ? holder : null;
    }
    return column < cells.size() ? cells.get(column) : null;
  }

  @Override
  public @Nullable AtSpiElement header(int column) {
    List<AtSpiElement> headers = headers();
    return column < headers.size() ? headers.get(column) : null;
  }

  @Override
  public int indexOf(AtSpiElement row) {
    if (table.listing().partial()) {
      return row.backingWidget().raw.indexInParent();
    }
    return (hasBareRows() ? table.children() : rows()).indexOf(row);
  }

  /** One call rules out most rows of a long list. */
  private boolean liesInTable(Widget row) {
    Rect own = row.raw.extents(table.coordinates());
    Rect whole = table.raw.extents(table.coordinates());
    return own != null && whole != null && !own.intersection(whole).isEmpty();
  }

  /** Then its children serve as its rows, which saves looking into each. */
  private boolean hasBareRows() {
    return table.is(Role.LIST)
        && !table.children().isEmpty()
        && table.children().get(0).is(Role.ROW);
  }

  private List<AtSpiElement> headers() {
    return TreeWalk.collect(table, Role.SORT_BUTTON, Set.of(Role.GROUP));
  }

  private List<AtSpiElement> cellsOf(AtSpiElement row) {
    return table.view.filter(row.children(), child -> child.is(Role.CELL));
  }
}
