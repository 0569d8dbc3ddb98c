package dev.axle.internal.linux.toolkit.swing;

import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.table.CellGrid;
import dev.axle.model.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JTable. Its cells are made anew for each call, and its header lies beside it. */
final class SwingTable extends CellGrid {
  SwingTable(Widget table) {
    super(table);
  }

  /** A scroll pane's children without its second viewport, if the first shows a table. */
  static List<Widget> withoutHeader(List<Widget> children) {
    Widget header = headerViewport(children);
    return children.stream().filter(child -> !child.equals(header)).toList();
  }

  static List<Widget> headersIn(Widget scrollPane) {
    AtSpiElement table = TreeWalk.descendant(scrollPane, 2, element -> element.is(Role.TABLE));
    return table != null && table.grid() instanceof SwingTable cells ? cells.headers() : List.of();
  }

  static boolean isHeader(Widget widget) {
    return widget.address().row() < 0 && widget.address().column() >= 0;
  }

  @Override
  protected boolean knowsCellsByPlace() {
    return true;
  }

  @Override
  protected @Nullable ObjectRef headerRef(int column) {
    Widget viewport = table.containerWidget();
    Widget pane = viewport == null ? null : viewport.containerWidget();
    if (pane == null || pane.raw.role() != AtSpiRole.SCROLL_PANE) {
      return null;
    }
    Widget holder = headerViewport(pane.raw.children().stream().map(table.view::widget).toList());
    Widget header = holder == null ? null : table.view.widgetOrNull(holder.raw.childAt(0));
    return header == null ? null : header.raw.childAt(column);
  }

  @Override
  public List<AtSpiElement> selectedRows() {
    // The bridge lists none.
    return table.view.filter(rows(), row -> Boolean.TRUE.equals(row.selected()));
  }

  @Override
  public boolean requestRowSelection(int row, boolean selected) {
    // The bridge has no call for it, so it takes a click.
    return false;
  }

  private static @Nullable Widget headerViewport(List<Widget> children) {
    List<Widget> viewports =
        children.stream().filter(child -> child.raw.role() == AtSpiRole.VIEWPORT).toList();
    if (viewports.size() != 2) {
      return null;
    }
    List<Widget> shown = viewports.get(0).ownChildren();
    return !shown.isEmpty() && shown.get(0).raw.role() == AtSpiRole.TABLE ? viewports.get(1) : null;
  }
}
