package dev.axle.swing.internal.rows;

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
 * Keeps the identity of a list's or a table's rows. Swing knows a row only by its index, so this
 * follows the model's insertions and removals. It is stored in a client property of the component.
 */
public final class RowTracker implements ListDataListener, TableModelListener {
  /** One row of the model. */
  public final class TrackedRow {
    private int index;
    private final @Nullable Object item;

    private TrackedRow(int index, @Nullable Object item) {
      this.index = index;
      this.item = item;
    }

    public int index() {
      return index;
    }

    public boolean isIn(ListModel<?> list) {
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
  private final Map<Integer, TrackedRow> held = new MapMaker().weakValues().makeMap();

  private RowTracker(Object model) {
    this.model = model;
  }

  public static RowTracker of(JComponent owner, Object model) {
    RowTracker tracker = (RowTracker) owner.getClientProperty(RowTracker.class);
    if (tracker != null && tracker.model == model) {
      return tracker;
    }
    if (tracker != null) {
      tracker.detach();
    }
    tracker = new RowTracker(model);
    if (model instanceof ListModel<?> list && !(owner instanceof JTable)) {
      list.addListDataListener(tracker);
    } else {
      ((TableModel) model).addTableModelListener(tracker);
    }
    owner.putClientProperty(RowTracker.class, tracker);
    return tracker;
  }

  /** A list's row ends when another item takes its place; a table's row has no item. */
  public TrackedRow at(int index, @Nullable Object item) {
    TrackedRow tracked = held.get(index);
    if (tracked == null || !Objects.equals(tracked.item, item)) {
      Optional.ofNullable(tracked).ifPresent(old -> old.index = -1);
      tracked = new TrackedRow(index, item);
      held.put(index, tracked);
    }
    return tracked;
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
    List<TrackedRow> rows = new ArrayList<>(held.values());
    held.clear();
    for (TrackedRow tracked : rows) {
      tracked.index = change.applyAsInt(tracked.index);
      if (tracked.index >= 0) {
        held.put(tracked.index, tracked);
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
