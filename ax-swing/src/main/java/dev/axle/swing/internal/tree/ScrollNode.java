package dev.axle.swing.internal.tree;

import java.awt.Component;
import javax.swing.JScrollPane;
import org.jspecify.annotations.Nullable;

/** A scroll pane. A table's header lies in it, but belongs to the table. */
final class ScrollNode extends ComponentNode {
  private final JScrollPane pane;

  ScrollNode(Stage stage, JScrollPane pane) {
    super(stage, pane);
    this.pane = pane;
  }

  /** The content reaches under the bars and the header, which come first for that reason. */
  @Override
  public @Nullable SwingNode hit(dev.axle.model.Point point) {
    Component view = pane.getViewport().getView();
    SwingNode content = view == null ? null : stage.node(view);
    SwingNode header = content instanceof TableNode table ? table.headerAt(point) : null;
    if (header != null) {
      return header;
    }
    boolean inViewport = pane.getViewport().getBounds().contains(stage.fromScreen(pane, point));
    for (SwingNode part : parts()) {
      if (part.equals(content) == inViewport && part.covers(point)) {
        return part.hit(point);
      }
    }
    return this;
  }
}
