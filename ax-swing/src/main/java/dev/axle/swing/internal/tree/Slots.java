package dev.axle.swing.internal.tree;

import com.google.common.collect.MapMaker;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.ListModel;
import javax.swing.event.ListDataEvent;
import javax.swing.event.ListDataListener;
import javax.swing.event.TableModelEvent;
import javax.swing.event.TableModelListener;
import javax.swing.table.TableModel;
import org.jspecify.annotations.Nullable;

/**
 * The identity of the rows of a list or a table. Swing knows a row only by its index, so this
 * follows the model's insertions and removals. The component keeps it.
 */
final class Slots implements ListDataListener, TableModelListener {
  /** One row of the model. */
  final class Slot {
    private int index;
    private final @Nullable Object item;

    private Slot(int index, @Nullable Object item) {
      this.index = index;
      this.item = item;
    }

    int index() {
      return index;
    }

    boolean isIn(ListModel<?> list) {
      return list == model
          && index >= 0
          && index < list.getSize()
          && Objects.equals(item, list.getElementAt(index));
    }

    boolean isIn(TableModel table) {
      return table == model && index >= 0 && index < table.getRowCount();
    }
  }

  private final Object model;
  private final Map<Integer, Slot> held = new MapMaker().weakValues().makeMap();

  private Slots(Object model) {
    this.model = model;
  }

  static Slots of(JComponent owner, Object model) {
    Slots slots = (Slots) owner.getClientProperty(Slots.class);
    if (slots != null && slots.model == model) {
      return slots;
    }
    if (slots != null) {
      slots.detach();
    }
    slots = new Slots(model);
    if (model instanceof ListModel<?> list && !(owner instanceof JTable)) {
      list.addListDataListener(slots);
    } else {
      ((TableModel) model).addTableModelListener(slots);
    }
    owner.putClientProperty(Slots.class, slots);
    return slots;
  }

  /** A list's row ends when another item takes its place; a table's row has no item. */
  Slot at(int index, @Nullable Object item) {
    Slot slot = held.get(index);
    if (slot == null || !Objects.equals(slot.item, item)) {
      Optional.ofNullable(slot).ifPresent(old -> old.index = -1);
      slot = new Slot(index, item);
      held.put(index, slot);
    }
    return slot;
  }

  @Override
  public void intervalAdded(ListDataEvent event) {
    inserted(event.getIndex0(), event.getIndex1());
  }

  @Override
  public void intervalRemoved(ListDataEvent event) {
    removed(event.getIndex0(), event.getIndex1());
  }

  @Override
  public void contentsChanged(ListDataEvent event) {}

  @Override
  public void tableChanged(@Nullable TableModelEvent event) {
    if (event == null
        || event.getFirstRow() == TableModelEvent.HEADER_ROW
        || event.getLastRow() == Integer.MAX_VALUE) {
      renumber(index -> -1);
    } else if (event.getType() == TableModelEvent.INSERT) {
      inserted(event.getFirstRow(), event.getLastRow());
    } else if (event.getType() == TableModelEvent.DELETE) {
      removed(event.getFirstRow(), event.getLastRow());
    }
  }

  private void inserted(int first, int last) {
    renumber(index -> index < first ? index : index + last - first + 1);
  }

  private void removed(int first, int last) {
    renumber(index -> index < first ? index : index > last ? index - (last - first + 1) : -1);
  }

  private void renumber(IntUnaryOperator change) {
    List<Slot> slots = new ArrayList<>(held.values());
    held.clear();
    for (Slot slot : slots) {
      slot.index = change.applyAsInt(slot.index);
      if (slot.index >= 0) {
        held.put(slot.index, slot);
      }
    }
  }

  private void detach() {
    renumber(index -> -1);
    if (model instanceof ListModel<?> list) {
      list.removeListDataListener(this);
    }
    if (model instanceof TableModel table) {
      table.removeTableModelListener(this);
    }
  }
}
