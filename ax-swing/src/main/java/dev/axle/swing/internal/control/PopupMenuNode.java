package dev.axle.swing.internal.control;

import dev.axle.model.Action;
import dev.axle.swing.internal.node.ComponentNode;
import dev.axle.swing.internal.node.NodeTree;
import java.util.Map;
import javax.swing.JMenu;
import javax.swing.JPopupMenu;
import javax.swing.MenuSelectionManager;

/** A {@code JPopupMenu}: the open part of a menu, or a context menu. */
public final class PopupMenuNode extends ComponentNode {
  private final JPopupMenu popup;

  public PopupMenuNode(NodeTree nodeTree, JPopupMenu popup) {
    super(nodeTree, popup);
    this.popup = popup;
  }

  @Override
  public String title() {
    String own = super.title();
    return own.isEmpty() && popup.getInvoker() instanceof JMenu menu
        ? nodeTree.node(menu).title()
        : own;
  }

  @Override
  protected void addActions(Map<Action, Runnable> actions) {
    actions.put(
        Action.CANCEL,
        () -> {
          if (popup.isVisible()) {
            MenuSelectionManager.defaultManager().clearSelectedPath();
          }
        });
  }
}
