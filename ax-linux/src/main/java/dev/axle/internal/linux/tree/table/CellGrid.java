package dev.axle.internal.linux.tree.table;

import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.protocol.AtSpiCall;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.protocol.ReplyParsers;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.AtSpiElement.Listing;
import dev.axle.internal.linux.tree.element.ElementAddress;
import dev.axle.internal.linux.tree.element.Grid;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.CellIndex;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.ChildList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table whose objects are cells, with no rows around them. A toolkit extends this class where its
 * tables differ.
 */
public class CellGrid implements Grid {
  /** In a huge table with more columns than this, a row lists only its cells on the screen. */
  private static final int WIDEST_LISTED = 100;

  private static final AtSpiCall<Integer> ROWS =
      AtSpiInterface.TABLE.property("NRows", DbusReader::nextInt);
  private static final AtSpiCall<Integer> COLUMNS =
      AtSpiInterface.TABLE.property("NColumns", DbusReader::nextInt);
  private static final AtSpiCall<List<Integer>> SELECTED_ROWS =
      AtSpiInterface.TABLE.method("GetSelectedRows", ReplyParsers::ints, "");

  private enum Derived {
    ROWS_ON_SCREEN,
    COLUMNS_ON_SCREEN,
    PLACE
  }

  protected final Widget table;

  public CellGrid(Widget table) {
    this.table = table;
  }

  @Override
  public int rowCount() {
    table.raw.want(COLUMNS);
    return Math.max(0, table.raw.ask(ROWS, 0));
  }

  @Override
  public int columnCount() {
    return Math.max(0, table.raw.ask(COLUMNS, 0));
  }

  /** Whether cells are known by their place, because their objects do not last. */
  protected boolean knowsCellsByPlace() {
    return false;
  }

  protected @Nullable ObjectRef cellRef(int row, int column) {
    return table.raw.ask(
        AtSpiInterface.TABLE.method("GetAccessibleAt", ReplyParsers::ref, "ii", row, column));
  }

  protected @Nullable ObjectRef headerRef(int column) {
    return table.raw.ask(
        AtSpiInterface.TABLE.method("GetColumnHeader", ReplyParsers::ref, "i", column));
  }

  /** Null for a header, or for a cell that is no longer in the table. */
  protected @Nullable CellIndex findPlace(Widget cell) {
    int index = cell.raw.indexInParent();
    if (index < 0) {
      return null;
    }
    AtSpiCall<Integer> column =
        AtSpiInterface.TABLE.method("GetColumnAtIndex", DbusReader::nextInt, "i", index);
    table.raw.want(column);
    int row =
        table.raw.ask(
            AtSpiInterface.TABLE.method("GetRowAtIndex", DbusReader::nextInt, "i", index), -1);
    return row < 0 || table.raw.ask(column, -1) < 0
        ? null
        : new CellIndex(table.raw.ask(column, 0), row);
  }

  @Override
  public final @Nullable CellIndex placeOf(Widget cell) {
    ElementAddress address = cell.address();
    return address.row() >= 0
        ? new CellIndex(address.column(), address.row())
        : cell.raw.derive(Derived.PLACE, () -> findPlace(cell));
  }

  @Override
  public final @Nullable Widget cell(int row, int column) {
    Widget cell =
        row < rowCount() && column < columnCount()
            ? table.view.widgetOrNull(cellRef(row, column))
            : null;
    if (cell != null) {
      cell.raw.derive(Derived.PLACE, () -> new CellIndex(column, row));
      cell.setHolder(table);
      if (knowsCellsByPlace()) {
        cell.setAddress(
            new ElementAddress(table.raw.ref(), ElementAddress.Shape.OBJECT, row, column));
      }
    }
    return cell;
  }

  @Override
  public @Nullable Widget header(int column) {
    Widget header = column < columnCount() ? table.view.widgetOrNull(headerRef(column)) : null;
    if (header != null && knowsCellsByPlace()) {
      header.setHolder(table);
      header.setAddress(
          new ElementAddress(table.raw.ref(), ElementAddress.Shape.OBJECT, -1, column));
    }
    return header;
  }

  @Override
  public String columnTitle(int column) {
    String title = Grid.super.columnTitle(column);
    return title.isEmpty()
        ? table.raw.ask(
            AtSpiInterface.TABLE.method(
                "GetColumnDescription", DbusReader::nextString, "i", column),
            "")
        : title;
  }

  /** The headers that the table lists before its rows. */
  public List<Widget> headers() {
    return table.view.collect(listedColumns(), this::header);
  }

  public final @Nullable AtSpiElement row(int index) {
    Widget first = cell(index, 0);
    return first == null ? null : new SyntheticRow(first);
  }

  @Override
  public final List<AtSpiElement> rows() {
    List<Integer> indexes =
        isHuge()
            ? table.raw.derive(Derived.ROWS_ON_SCREEN, () -> VisibleCells.rows(table, this))
            : Grid.indexes(rowCount());
    return table.view.collect(indexes, this::row);
  }

  @Override
  public final List<AtSpiElement> showingRows() {
    return table.view.filter(rows(), AtSpiElement::isShowing);
  }

  @Override
  public List<AtSpiElement> selectedRows() {
    List<Integer> indexes =
        table.raw.ask(SELECTED_ROWS, List.of()).stream()
            .filter(index -> index >= 0)
            .limit(ChildList.MOST_LISTED)
            .toList();
    return table.view.collect(indexes, this::row);
  }

  public boolean isRowSelected(int row) {
    return table.raw.ask(
        AtSpiInterface.TABLE.method("IsRowSelected", DbusReader::nextBoolean, "i", row), false);
  }

  /** Selects that row alone, or takes it out of the selection. Returns false if refused. */
  public boolean requestRowSelection(int row, boolean selected) {
    if (!selected) {
      return table.raw.send(AtSpiInterface.TABLE.command("RemoveRowSelection", "i", row));
    }
    List<Integer> before = table.raw.ask(SELECTED_ROWS, List.of());
    if (!table.raw.send(AtSpiInterface.TABLE.command("AddRowSelection", "i", row))) {
      return false;
    }
    for (int other : before) {
      if (other != row && isRowSelected(other)) {
        requestRowSelection(other, false);
      }
    }
    return true;
  }

  @Override
  public final List<Integer> listedColumns() {
    return isWide()
        ? table.raw.derive(Derived.COLUMNS_ON_SCREEN, () -> VisibleCells.columns(table, this))
        : Grid.indexes(columnCount());
  }

  public final Listing listing() {
    List<AtSpiElement> children = new ArrayList<>(headers());
    children.addAll(rows());
    return new Listing(children, isHuge());
  }

  final Listing cellsOf(int row) {
    return new Listing(table.view.collect(listedColumns(), column -> cell(row, column)), isWide());
  }

  @Override
  public int indexOf(AtSpiElement row) {
    CellIndex place = placeOf(row.backingWidget());
    return place == null ? -1 : place.row();
  }

  public final @Nullable AtSpiElement rowOf(Widget cell) {
    CellIndex place = cell.is(Role.SORT_BUTTON) ? null : placeOf(cell);
    return place == null ? null : row(place.row());
  }

  private boolean isHuge() {
    return (long) rowCount() * columnCount() > ChildList.MOST_LISTED;
  }

  private boolean isWide() {
    return isHuge() && columnCount() > WIDEST_LISTED;
  }
}
