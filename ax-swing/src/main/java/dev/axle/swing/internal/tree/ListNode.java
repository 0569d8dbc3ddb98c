package dev.axle.swing.internal.tree;

import dev.axle.model.NotificationKind;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Objects;
import javax.swing.JList;
import javax.swing.event.ListSelectionListener;

/** A list. */
final class ListNode extends RowsNode {
  private final JList<?> list;

  ListNode(Stage stage, JList<?> list) {
    super(stage, list);
    this.list = list;
  }

  @Override
  int rowCount() {
    return list.getModel().getSize();
  }

  @Override
  RowNode row(int index) {
    return new Item(Slots.of(list, list.getModel()).at(index, list.getModel().getElementAt(index)));
  }

  @Override
  int rowNear(Point point) {
    return list.locationToIndex(point);
  }

  @Override
  int[] selectedRows() {
    return list.getSelectedIndices();
  }

  @Override
  void select(int row, boolean selected) {
    if (selected) {
      list.addSelectionInterval(row, row);
    } else {
      list.removeSelectionInterval(row, row);
    }
  }

  @Override
  void clearSelection() {
    list.clearSelection();
  }

  @Override
  public void observe(Sink sink) {
    super.observe(sink);
    sink.<ListSelectionListener>listen(
        event -> {
          if (!event.getValueIsAdjusting()) {
            sink.send(NotificationKind.SELECTED_CHILDREN_CHANGED, this, "");
          }
        },
        list::addListSelectionListener,
        list::removeListSelectionListener);
  }

  private static <T> Component render(JList<T> list, int index) {
    return list.getCellRenderer()
        .getListCellRendererComponent(
            list, list.getModel().getElementAt(index), index, list.isSelectedIndex(index), false);
  }

  private final class Item extends RowNode {
    private final Slots.Slot slot;

    Item(Slots.Slot slot) {
      super(ListNode.this, slot);
      this.slot = slot;
    }

    @Override
    public boolean exists() {
      return super.exists() && slot.isIn(list.getModel());
    }

    @Override
    int index() {
      return slot.index();
    }

    @Override
    boolean isSelected() {
      return list.isSelectedIndex(index());
    }

    @Override
    Component stamp() {
      return render(list, index());
    }

    @Override
    Rectangle area() {
      return Objects.requireNonNullElseGet(list.getCellBounds(index(), index()), Rectangle::new);
    }

    @Override
    void pick() {
      list.setSelectedIndex(index());
    }
  }
}
