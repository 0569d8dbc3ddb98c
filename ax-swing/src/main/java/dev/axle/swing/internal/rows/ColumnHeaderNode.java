package dev.axle.swing.internal.rows;

import dev.axle.model.Action;
import dev.axle.model.Role;
import java.awt.Component;
import java.awt.Rectangle;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.swing.table.JTableHeader;
import javax.swing.table.TableColumn;

/** The header of a column. */
final class ColumnHeaderNode extends ColumnNode {
  ColumnHeaderNode(TableNode owner, TableColumn column) {
    super(owner, column);
  }

  @Override
  public boolean exists() {
    return super.exists() && table.getTableHeader() != null;
  }

  @Override
  public Role role() {
    return Role.SORT_BUTTON;
  }

  @Override
  protected Component surface() {
    return table.getTableHeader();
  }

  @Override
  public Rectangle area() {
    JTableHeader header = table.getTableHeader();
    Rectangle area = header.getHeaderRect(owner.indexOf(column));
    area.height = Math.max(area.height, header.getPreferredSize().height);
    return area;
  }

  @Override
  public Map<Action, Runnable> actions() {
    return new LinkedHashMap<>(Map.of(Action.PRESS, this::click));
  }
}
