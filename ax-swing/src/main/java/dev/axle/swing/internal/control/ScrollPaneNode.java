package dev.axle.swing.internal.control;

import dev.axle.swing.internal.node.ComponentNode;
import dev.axle.swing.internal.node.NodeTree;
import dev.axle.swing.internal.node.SwingNode;
import dev.axle.swing.internal.rows.TableNode;
import java.awt.Component;
import javax.swing.JScrollPane;
import org.jspecify.annotations.Nullable;

/** A scroll pane. A table's header lies in it, but belongs to the table. */
public final class ScrollPaneNode extends ComponentNode {
  private final JScrollPane pane;

  public ScrollPaneNode(NodeTree nodeTree, JScrollPane pane) {
    super(nodeTree, pane);
    this.pane = pane;
  }

  /** Tests the bars and the header first, because the content extends under them. */
  @Override
  public @Nullable SwingNode hit(dev.axle.model.Point point) {
    Component view = pane.getViewport().getView();
    SwingNode content = view == null ? null : nodeTree.node(view);
    SwingNode header = content instanceof TableNode table ? table.headerAt(point) : null;
    if (header != null) {
      return header;
    }
    boolean inViewport = pane.getViewport().getBounds().contains(scope.fromScreen(pane, point));
    for (SwingNode part : parts()) {
      if (part.equals(content) == inViewport && part.covers(point)) {
        return part.hit(point);
      }
    }
    return this;
  }
}
