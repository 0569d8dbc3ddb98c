package dev.axle.swing.internal.rows;

import dev.axle.model.NotificationKind;
import dev.axle.swing.internal.node.NodeObserver;
import dev.axle.swing.internal.node.NodeTree;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Objects;
import javax.swing.JList;
import javax.swing.event.ListSelectionListener;

/** A list. */
public final class ListNode extends RowContainerNode {
  private final JList<?> list;

  public ListNode(NodeTree nodeTree, JList<?> list) {
    super(nodeTree, list);
    this.list = list;
  }

  @Override
  public int rowCount() {
    return list.getModel().getSize();
  }

  @Override
  RowNode row(int index) {
    return new ListRow(
        RowTracker.of(list, list.getModel()).at(index, list.getModel().getElementAt(index)));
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
  public void observe(NodeObserver observer) {
    super.observe(observer);
    observer.<ListSelectionListener>listen(
        event -> {
          if (!event.getValueIsAdjusting()) {
            observer.send(NotificationKind.SELECTED_CHILDREN_CHANGED, this, "");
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

  private final class ListRow extends RowNode {
    private final RowTracker.TrackedRow tracked;

    ListRow(RowTracker.TrackedRow tracked) {
      super(ListNode.this, tracked);
      this.tracked = tracked;
    }

    @Override
    public boolean exists() {
      return super.exists() && tracked.isIn(list.getModel());
    }

    @Override
    int index() {
      return tracked.index();
    }

    @Override
    boolean isSelected() {
      return list.isSelectedIndex(index());
    }

    @Override
    Component renderer() {
      return render(list, index());
    }

    @Override
    public Rectangle area() {
      return Objects.requireNonNullElseGet(list.getCellBounds(index(), index()), Rectangle::new);
    }

    @Override
    void pick() {
      scrollIntoView();
      list.setSelectedIndex(index());
      takeFocus();
    }
  }
}
