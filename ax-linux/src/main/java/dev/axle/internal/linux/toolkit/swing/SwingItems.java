package dev.axle.internal.linux.toolkit.swing;

import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.table.CellGrid;
import dev.axle.model.CellIndex;
import dev.axle.model.internal.backend.ChildList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A JList or a JTree, as a table of one column. The bridge makes their items anew for each call.
 */
final class SwingItems extends CellGrid {
  private static final int DEEPEST = 200;

  private enum Derived {
    NODES
  }

  SwingItems(Widget list) {
    super(list);
  }

  @Override
  public int rowCount() {
    return isTree() ? nodes().size() : table.raw.childCount();
  }

  @Override
  public int columnCount() {
    return 1;
  }

  @Override
  protected boolean knowsCellsByPlace() {
    return true;
  }

  @Override
  protected @Nullable ObjectRef cellRef(int row, int column) {
    return isTree() ? nodes().get(row) : table.raw.childAt(row);
  }

  @Override
  protected @Nullable ObjectRef headerRef(int column) {
    return null;
  }

  @Override
  public String columnTitle(int column) {
    return "";
  }

  @Override
  protected @Nullable CellIndex findPlace(Widget cell) {
    int row = isTree() ? -1 : cell.raw.indexInParent();
    return row < 0 ? null : new CellIndex(0, row);
  }

  @Override
  public List<AtSpiElement> selectedRows() {
    return table.view.filter(rows(), row -> Boolean.TRUE.equals(row.selected()));
  }

  @Override
  public boolean isRowSelected(int row) {
    Widget item = cell(row, 0);
    return item != null && item.raw.is(AtSpiState.SELECTED);
  }

  @Override
  public boolean requestRowSelection(int row, boolean selected) {
    if (isTree()) {
      return false;
    }
    if (selected && table.raw.is(AtSpiState.MULTISELECTABLE)) {
      table.raw.send(AtSpiInterface.SELECTION.command("ClearSelection", ""));
    }
    return table.raw.send(
        AtSpiInterface.SELECTION.command(selected ? "SelectChild" : "DeselectChild", "i", row));
  }

  private boolean isTree() {
    return table.raw.role() == AtSpiRole.TREE;
  }

  private List<ObjectRef> nodes() {
    return table.raw.derive(Derived.NODES, () -> below(table.raw, DEEPEST));
  }

  /** The nodes that are not inside a collapsed one, in the order of their rows. */
  private List<ObjectRef> below(RemoteObject parent, int depth) {
    int count = depth == 0 ? 0 : parent.childCount();
    List<ObjectRef> children =
        count == 0 || count > ChildList.MOST_LISTED ? List.of() : parent.children();
    List<List<ObjectRef>> subtrees =
        table.view.each(
            children,
            child -> {
              RemoteObject node = parent.scope().remote(child);
              return node.is(AtSpiState.EXPANDED) ? below(node, depth - 1) : List.<ObjectRef>of();
            });
    List<ObjectRef> nodes = new ArrayList<>();
    for (int i = 0; i < children.size(); i++) {
      nodes.add(children.get(i));
      nodes.addAll(subtrees.get(i));
    }
    return nodes;
  }
}
