package dev.axle.swing.internal.rows;

import dev.axle.model.Attribute;
import dev.axle.model.NotificationKind;
import dev.axle.swing.internal.node.NodeObserver;
import dev.axle.swing.internal.node.NodeTree;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.swing.JTree;
import javax.swing.event.TreeExpansionEvent;
import javax.swing.event.TreeExpansionListener;
import javax.swing.event.TreeSelectionListener;
import javax.swing.tree.TreePath;
import org.jspecify.annotations.Nullable;

/** A {@code JTree}. Its children are its rows, without those inside a collapsed row. */
public final class OutlineNode extends RowContainerNode {
  private final JTree tree;

  public OutlineNode(NodeTree nodeTree, JTree tree) {
    super(nodeTree, tree);
    this.tree = tree;
  }

  @Override
  int rowCount() {
    return tree.getRowCount();
  }

  @Override
  RowNode row(int index) {
    return new TreeRow(tree.getPathForRow(index));
  }

  @Override
  int rowNear(Point point) {
    return tree.getClosestRowForLocation(point.x, point.y);
  }

  @Override
  int[] selectedRows() {
    return Objects.requireNonNullElse(tree.getSelectionRows(), new int[0]);
  }

  @Override
  void select(int row, boolean selected) {
    if (selected) {
      tree.addSelectionRow(row);
    } else {
      tree.removeSelectionRow(row);
    }
  }

  @Override
  void clearSelection() {
    tree.clearSelection();
  }

  @Override
  protected @Nullable Object readOwn(String attribute) {
    return attribute.equals("column_count") ? (Object) 1 : super.readOwn(attribute);
  }

  @Override
  public void observe(NodeObserver observer) {
    super.observe(observer);
    observer.<TreeSelectionListener>listen(
        event -> observer.send(NotificationKind.SELECTED_CHILDREN_CHANGED, this, ""),
        tree::addTreeSelectionListener,
        tree::removeTreeSelectionListener);
    TreeExpansionListener expansion =
        new TreeExpansionListener() {
          @Override
          public void treeExpanded(TreeExpansionEvent event) {
            observer.send(NotificationKind.STATE_CHANGED, new TreeRow(event.getPath()), "expanded");
            observer.check(OutlineNode.this);
          }

          @Override
          public void treeCollapsed(TreeExpansionEvent event) {
            treeExpanded(event);
          }
        };
    observer.listen(expansion, tree::addTreeExpansionListener, tree::removeTreeExpansionListener);
  }

  private final class TreeRow extends RowNode {
    private final TreePath path;

    TreeRow(TreePath path) {
      super(OutlineNode.this, path);
      this.path = path;
    }

    @Override
    public boolean exists() {
      return super.exists() && index() >= 0;
    }

    @Override
    int index() {
      return tree.getRowForPath(path);
    }

    @Override
    boolean isSelected() {
      return tree.isPathSelected(path);
    }

    @Override
    Component renderer() {
      return tree.getCellRenderer()
          .getTreeCellRendererComponent(
              tree,
              path.getLastPathComponent(),
              isSelected(),
              tree.isExpanded(path),
              isLeaf(),
              index(),
              false);
    }

    @Override
    public Rectangle area() {
      return Objects.requireNonNullElseGet(tree.getPathBounds(path), Rectangle::new);
    }

    @Override
    protected @Nullable Object read(String attribute) {
      return attribute.equals("expanded") && !isLeaf()
          ? (Object) tree.isExpanded(path)
          : super.read(attribute);
    }

    @Override
    public Map<Attribute<?>, Consumer<Object>> setters() {
      Map<Attribute<?>, Consumer<Object>> setters = super.setters();
      if (!isLeaf()) {
        setters.put(Attribute.EXPANDED, wanted -> setExpanded(wanted.equals(true)));
      }
      return setters;
    }

    @Override
    void pick() {
      tree.setSelectionPath(path);
    }

    private void setExpanded(boolean expanded) {
      if (expanded) {
        tree.expandPath(path);
      } else {
        tree.collapsePath(path);
      }
    }

    private boolean isLeaf() {
      return tree.getModel().isLeaf(path.getLastPathComponent());
    }
  }
}
