package dev.axle.swing.internal.control;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.swing.internal.component.ComponentHierarchy;
import dev.axle.swing.internal.node.NodeTree;
import dev.axle.swing.internal.node.SwingNode;
import java.awt.Component;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JMenu;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import org.jspecify.annotations.Nullable;

/** A menu item that opens a menu, which is its one child. */
public final class MenuNode extends ButtonNode {
  private final JMenu menu;

  public MenuNode(NodeTree nodeTree, JMenu menu) {
    super(nodeTree, menu);
    this.menu = menu;
  }

  @Override
  protected @Nullable Object readOwn(String attribute) {
    return switch (attribute) {
      case "expanded" -> menu.isPopupMenuVisible();
      case "selected" -> menu.isSelected();
      default -> null;
    };
  }

  @Override
  protected List<SwingNode> parts() {
    return List.of(nodeTree.node(menu.getPopupMenu()));
  }

  @Override
  public Map<Attribute<?>, Consumer<Object>> setters() {
    Map<Attribute<?>, Consumer<Object>> setters = super.setters();
    setters.put(
        Attribute.EXPANDED,
        wanted -> (wanted.equals(true) ? (Runnable) this::open : (Runnable) this::close).run());
    return setters;
  }

  @Override
  protected void addActions(Map<Action, Runnable> actions) {
    List.of(Action.PRESS, Action.SHOW_MENU, Action.PICK)
        .forEach(action -> actions.put(action, this::open));
    actions.put(Action.CANCEL, this::close);
  }

  private void open() {
    // A menu cannot open off the screen, but one that fills itself when chosen needs the event.
    if (!ComponentHierarchy.top(menu).isShowing()) {
      menu.setSelected(true);
      menu.setSelected(false);
      return;
    }
    Deque<MenuElement> path = new ArrayDeque<>();
    for (Component each = menu.getPopupMenu();
        each instanceof MenuElement step;
        each = ComponentHierarchy.above(each)) {
      path.addFirst(step);
    }
    MenuSelectionManager.defaultManager().setSelectedPath(path.toArray(MenuElement[]::new));
  }

  private void close() {
    MenuSelectionManager manager = MenuSelectionManager.defaultManager();
    MenuElement[] path = manager.getSelectedPath();
    int index = List.of(path).indexOf(menu);
    if (index >= 0) {
      manager.setSelectedPath(Arrays.copyOf(path, menu.isTopLevelMenu() ? 0 : index));
    }
  }
}
