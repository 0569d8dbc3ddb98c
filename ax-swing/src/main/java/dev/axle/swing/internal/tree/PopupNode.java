package dev.axle.swing.internal.tree;

import dev.axle.model.Action;
import java.util.Map;
import javax.swing.JMenu;
import javax.swing.JPopupMenu;
import javax.swing.MenuSelectionManager;

/** The list of a menu or a context menu. */
final class PopupNode extends ComponentNode {
  private final JPopupMenu popup;

  PopupNode(Stage stage, JPopupMenu popup) {
    super(stage, popup);
    this.popup = popup;
  }

  @Override
  public String title() {
    String own = super.title();
    return own.isEmpty() && popup.getInvoker() instanceof JMenu menu
        ? stage.node(menu).title()
        : own;
  }

  @Override
  void addActions(Map<Action, Runnable> actions) {
    actions.put(
        Action.CANCEL,
        () -> {
          if (popup.isVisible()) {
            MenuSelectionManager.defaultManager().clearSelectedPath();
          }
        });
  }
}
