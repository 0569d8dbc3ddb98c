package dev.axle.swing.internal.rows;

import dev.axle.model.Role;
import dev.axle.swing.internal.node.PaintedPartNode;
import java.awt.Rectangle;
import javax.swing.JTable;
import javax.swing.table.TableColumn;

/** A column of a table. */
class ColumnNode extends PaintedPartNode {
  final TableNode owner;
  final JTable table;
  final TableColumn column;

  ColumnNode(TableNode owner, TableColumn column) {
    super(owner, column);
    this.owner = owner;
    this.table = owner.table;
    this.column = column;
  }

  @Override
  public boolean exists() {
    return super.exists() && owner.indexOf(column) >= 0;
  }

  @Override
  public Role role() {
    return Role.COLUMN;
  }

  @Override
  public String title() {
    return owner.heading(column);
  }

  @Override
  public Rectangle area() {
    Rectangle first = table.getCellRect(0, owner.indexOf(column), true);
    return new Rectangle(first.x, 0, first.width, table.getHeight());
  }
}
