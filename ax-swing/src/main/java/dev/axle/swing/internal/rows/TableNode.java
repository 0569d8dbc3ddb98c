package dev.axle.swing.internal.rows;

import dev.axle.model.CellIndex;
import dev.axle.model.Match;
import dev.axle.model.NotificationKind;
import dev.axle.model.ParameterizedAttribute;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import dev.axle.swing.internal.component.ComponentLabels;
import dev.axle.swing.internal.node.NodeObserver;
import dev.axle.swing.internal.node.NodeTree;
import dev.axle.swing.internal.node.SwingNode;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.event.ListSelectionListener;
import javax.swing.event.TableModelEvent;
import javax.swing.event.TableModelListener;
import javax.swing.table.TableColumn;
import javax.swing.table.TableColumnModel;
import javax.swing.table.TableModel;
import org.jspecify.annotations.Nullable;

/** A table: its headers, and then rows of cells. */
public final class TableNode extends RowContainerNode {
  // Keeps a walk of a table that is both long and wide under the limit of elements.
  private static final int MOST_CELLS = 200_000;

  final JTable table;

  public TableNode(NodeTree nodeTree, JTable table) {
    super(nodeTree, table);
    this.table = table;
  }

  @Override
  public int rowCount() {
    return table.getRowCount();
  }

  @Override
  public boolean isHuge() {
    return super.isHuge()
        || table.getColumnCount() > ChildList.MOST_LISTED
        || (long) rowCount() * table.getColumnCount() > MOST_CELLS;
  }

  @Override
  TableRow row(int index) {
    return new TableRow(
        RowTracker.of(table, table.getModel()).at(table.convertRowIndexToModel(index), null));
  }

  @Override
  int rowNear(Point point) {
    int row = table.rowAtPoint(point);
    return row >= 0 ? row : rowCount() - 1;
  }

  @Override
  int[] selectedRows() {
    return table.getSelectedRows();
  }

  @Override
  void select(int row, boolean selected) {
    if (selected) {
      table.addRowSelectionInterval(row, row);
    } else {
      table.removeRowSelectionInterval(row, row);
    }
  }

  @Override
  void clearSelection() {
    table.clearSelection();
  }

  @Override
  List<SwingNode> headers() {
    return table.getTableHeader() == null
        ? List.of()
        : columns().stream().<SwingNode>map(column -> new ColumnHeaderNode(this, column)).toList();
  }

  @Override
  protected @Nullable Object readOwn(String attribute) {
    return switch (attribute) {
      case "columns" -> columns().stream().map(column -> new ColumnNode(this, column)).toList();
      case "column_count" -> table.getColumnCount();
      default -> super.readOwn(attribute);
    };
  }

  @Override
  protected @Nullable Object read(ParameterizedAttribute<?, ?> attribute, Object parameter) {
    if (parameter instanceof CellIndex cell
        && cell.row() < rowCount()
        && cell.column() < table.getColumnCount()) {
      return row(cell.row()).cell(cell.column());
    }
    return null;
  }

  @Override
  public void observe(NodeObserver observer) {
    super.observe(observer);
    this.<TableModel, TableModelListener>follow(
        observer,
        table::getModel,
        event -> changed(event, observer),
        TableModel::addTableModelListener,
        TableModel::removeTableModelListener);
    this.<ListSelectionModel, ListSelectionListener>follow(
        observer,
        table::getSelectionModel,
        event -> {
          if (!event.getValueIsAdjusting()) {
            observer.send(NotificationKind.SELECTED_CHILDREN_CHANGED, this, "");
          }
        },
        ListSelectionModel::addListSelectionListener,
        ListSelectionModel::removeListSelectionListener);
  }

  /** The header at a point, which lies outside the table's own frame. */
  public @Nullable SwingNode headerAt(dev.axle.model.Point point) {
    return headers().stream().filter(header -> header.covers(point)).findFirst().orElse(null);
  }

  String heading(TableColumn column) {
    return ComponentLabels.plain(table, Objects.toString(column.getHeaderValue(), ""));
  }

  /** Where the column is shown now; negative if it has gone. */
  int indexOf(TableColumn column) {
    TableColumnModel columns = table.getColumnModel();
    int likely = column.getModelIndex();
    return likely < columns.getColumnCount() && columns.getColumn(likely) == column
        ? likely
        : Collections.list(columns.getColumns()).indexOf(column);
  }

  private List<TableColumn> columns() {
    int first = 0;
    int last = table.getColumnCount() - 1;
    if (last >= ChildList.MOST_LISTED || (isHuge() && last >= 100)) {
      scope.layOut();
      Rectangle visible = table.getVisibleRect();
      int left = table.columnAtPoint(visible.getLocation());
      int right = table.columnAtPoint(new Point(visible.x + visible.width - 1, 0));
      boolean leftToRight = table.getComponentOrientation().isLeftToRight();
      first = Math.max(0, leftToRight ? left : right);
      int edge = leftToRight ? right : left;
      last = Math.min(edge < 0 ? last : edge, first + ChildList.MOST_LISTED - 1);
    }
    return IntStream.rangeClosed(first, last).mapToObj(table.getColumnModel()::getColumn).toList();
  }

  private void changed(@Nullable TableModelEvent event, NodeObserver observer) {
    observer.check(this);
    if (event != null
        && event.getType() == TableModelEvent.UPDATE
        && event.getColumn() >= 0
        && event.getFirstRow() >= 0
        && event.getFirstRow() == event.getLastRow()) {
      int column = table.convertColumnIndexToView(event.getColumn());
      if (column >= 0) {
        CellNode cell =
            new TableRow(RowTracker.of(table, table.getModel()).at(event.getFirstRow(), null))
                .cell(column);
        observer.send(NotificationKind.VALUE_CHANGED, cell, "");
        observer.send(NotificationKind.VALUE_CHANGED, cell.content(), "");
      }
    }
  }

  final class TableRow extends RowNode {
    private final RowTracker.TrackedRow tracked;

    private TableRow(RowTracker.TrackedRow tracked) {
      super(TableNode.this, tracked);
      this.tracked = tracked;
    }

    CellNode cell(int column) {
      return new CellNode(TableNode.this, this, table.getColumnModel().getColumn(column));
    }

    @Override
    public boolean exists() {
      return super.exists() && tracked.isIn(table.getModel()) && index() >= 0;
    }

    @Override
    int index() {
      return table.convertRowIndexToView(tracked.index());
    }

    @Override
    boolean isSelected() {
      return table.isRowSelected(index());
    }

    @Override
    @Nullable Component renderer() {
      return null;
    }

    @Override
    public Rectangle area() {
      Rectangle first = table.getCellRect(index(), 0, true);
      return new Rectangle(0, first.y, table.getWidth(), first.height);
    }

    @Override
    public ChildList children() {
      List<CellNode> cells =
          columns().stream().map(column -> new CellNode(TableNode.this, this, column)).toList();
      return new ChildList(cells, cells.size() < childCount());
    }

    @Override
    public int childCount() {
      return table.getColumnCount();
    }

    @Override
    public @Nullable Node childAt(int index) {
      return index < childCount() ? cell(index) : null;
    }

    @Override
    void pick() {
      int lead = table.getColumnModel().getSelectionModel().getLeadSelectionIndex();
      pick(lead >= 0 && lead < table.getColumnCount() ? lead : 0);
    }

    void pick(int column) {
      if (table.isEditing() && !table.getCellEditor().stopCellEditing()) {
        throw cannot("select", "a cell is being edited, and its text is not valid");
      }
      table.changeSelection(index(), column, false, false);
      takeFocus();
    }

    @Override
    boolean says(Match text) {
      return IntStream.range(0, childCount()).anyMatch(column -> text.test(cell(column).title()));
    }
  }
}
