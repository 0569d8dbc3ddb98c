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
  public int rowCount() {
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
      return switch (attribute) {
        case "expanded" -> isLeaf() ? null : tree.isExpanded(path);
        case "value" -> tree.isPathEditable(path) ? title() : null;
        case "editable" -> tree.isPathEditable(path) ? true : null;
        default -> super.read(attribute);
      };
    }

    @Override
    public Map<Attribute<?>, Consumer<Object>> setters() {
      Map<Attribute<?>, Consumer<Object>> setters = super.setters();
      if (!isLeaf()) {
        setters.put(Attribute.EXPANDED, wanted -> setExpanded(wanted.equals(true)));
      }
      if (tree.isPathEditable(path)) {
        setters.put(Attribute.VALUE, this::edit);
      }
      return setters;
    }

    @Override
    void pick() {
      scrollIntoView();
      tree.setSelectionPath(path);
      // They stay where they are if the selection does.
      tree.setAnchorSelectionPath(path);
      tree.setLeadSelectionPath(path);
      takeFocus();
    }

    private void setExpanded(boolean expanded) {
      if (expanded) {
        tree.expandPath(path);
      } else {
        tree.collapsePath(path);
      }
      if (exists() && !isLeaf() && tree.isExpanded(path) != expanded) {
        throw cannot(expanded ? "expand" : "collapse", "the tree refuses");
      }
    }

    private void edit(Object wanted) {
      String shown = title();
      tree.startEditingAtPath(path);
      if (!path.equals(tree.getEditingPath())) {
        throw cannot("edit", "the tree refuses");
      }
      try {
        // A tree does not tell its editor's component, but has just added it.
        EditorEntry.enter(nodeTree, this, tree.getComponent(tree.getComponentCount() - 1), wanted);
        if (tree.isEditing() && !tree.stopEditing()) {
          throw doesNotTake(wanted);
        }
      } finally {
        tree.cancelEditing();
      }
      // A model refuses a value by ignoring it.
      if (exists() && title().equals(shown) && !shown.equals(Attribute.format(wanted))) {
        throw doesNotTake(wanted);
      }
    }

    private boolean isLeaf() {
      return tree.getModel().isLeaf(path.getLastPathComponent());
    }
  }
}
