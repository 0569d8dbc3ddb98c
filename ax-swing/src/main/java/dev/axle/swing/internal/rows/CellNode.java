package dev.axle.swing.internal.rows;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.swing.internal.component.ComponentLabels;
import dev.axle.swing.internal.node.PaintedPartNode;
import dev.axle.swing.internal.text.ComponentText;
import java.awt.Component;
import java.awt.Rectangle;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.swing.AbstractButton;
import javax.swing.JTable;
import javax.swing.JToggleButton;
import javax.swing.table.TableCellEditor;
import javax.swing.table.TableColumn;
import org.jspecify.annotations.Nullable;

/** A cell of a table. It is changed through its editor, so the application's checks apply. */
final class CellNode extends PaintedPartNode {
  private final TableNode owner;
  private final JTable table;
  private final TableNode.TableRow row;
  private final TableColumn column;

  CellNode(TableNode owner, TableNode.TableRow row, TableColumn column) {
    super(row, column);
    this.owner = owner;
    this.table = owner.table;
    this.row = row;
    this.column = column;
  }

  @Override
  public boolean exists() {
    return super.exists() && columnIndex() >= 0;
  }

  @Override
  public Role role() {
    return Role.CELL;
  }

  @Override
  public String title() {
    return ComponentLabels.text(renderer());
  }

  String header() {
    return owner.heading(column);
  }

  RendererNode content() {
    return new RendererNode(this, this::renderer);
  }

  @Override
  public Rectangle area() {
    return table.getCellRect(row.index(), columnIndex(), true);
  }

  @Override
  protected @Nullable Object read(String attribute) {
    return switch (attribute) {
      case "value", "checked" -> content().read(attribute);
      case "selected" -> table.isCellSelected(row.index(), columnIndex());
      case "editable" -> isEditable();
      case "description" -> ComponentLabels.hint(renderer());
      default -> super.read(attribute);
    };
  }

  @Override
  protected @Nullable ComponentText text() {
    return content().text();
  }

  @Override
  public ChildList children() {
    return whole(List.of(content()));
  }

  @Override
  public Map<Attribute<?>, Consumer<Object>> setters() {
    Map<Attribute<?>, Consumer<Object>> setters = super.setters();
    if (isEditable()) {
      setters.put(Attribute.VALUE, this::edit);
      if (renderer() instanceof JToggleButton) {
        setters.put(Attribute.CHECKED, this::setChecked);
      }
    }
    return setters;
  }

  @Override
  public Map<Action, Runnable> actions() {
    Map<Action, Runnable> actions = super.actions();
    actions.put(Action.PRESS, this::press);
    actions.put(Action.PICK, this::pick);
    return actions;
  }

  void press() {
    if (!(renderer() instanceof AbstractButton button)) {
      pick();
    } else if (!(button instanceof JToggleButton)) {
      click();
    } else if (isEditable()) {
      edit(!button.isSelected());
    } else {
      throw cannot("press", "the table does not let it be edited");
    }
  }

  private void setChecked(Object wanted) {
    if (renderer() instanceof JToggleButton box && !wanted.equals(box.isSelected())) {
      edit(wanted);
    }
  }

  private void pick() {
    row.pick(columnIndex());
  }

  private void edit(Object wanted) {
    if (wanted instanceof Boolean && wanted.equals(read("value"))) {
      return;
    }
    if (!table.editCellAt(row.index(), columnIndex())) {
      throw cannot("edit", "the table refuses");
    }
    TableCellEditor editor = table.getCellEditor();
    Object held = modelValue();
    String shown = title();
    try {
      if (table.getEditorComponent() instanceof JToggleButton box && wanted instanceof Boolean) {
        box.doClick(0);
      } else {
        EditorEntry.enter(nodeTree, this, table.getEditorComponent(), wanted);
      }
      if (table.isEditing() && !editor.stopCellEditing()) {
        throw doesNotTake(wanted);
      }
    } finally {
      if (table.isEditing()) {
        editor.cancelCellEditing();
      }
    }
    // A model refuses a value by ignoring it.
    if (exists()
        && Objects.equals(modelValue(), held)
        && title().equals(shown)
        && !shown.equals(Attribute.format(wanted))
        && !String.valueOf(held).equals(String.valueOf(editor.getCellEditorValue()))) {
      throw doesNotTake(wanted);
    }
  }

  private @Nullable Object modelValue() {
    return table.getValueAt(row.index(), columnIndex());
  }

  private boolean isEditable() {
    return table.isCellEditable(row.index(), columnIndex());
  }

  private int columnIndex() {
    return owner.indexOf(column);
  }

  private Component renderer() {
    return table.prepareRenderer(
        table.getCellRenderer(row.index(), columnIndex()), row.index(), columnIndex());
  }
}
