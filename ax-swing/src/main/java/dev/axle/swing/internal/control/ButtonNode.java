package dev.axle.swing.internal.control;

import com.google.common.base.Strings;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import dev.axle.swing.internal.node.ComponentNode;
import dev.axle.swing.internal.node.NodeObserver;
import dev.axle.swing.internal.node.NodeTree;
import dev.axle.swing.internal.text.ComponentText;
import java.awt.Container;
import java.awt.event.ItemListener;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.AbstractButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JLayeredPane;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JRadioButton;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.JRootPane;
import javax.swing.JToggleButton;
import javax.swing.MenuSelectionManager;
import javax.swing.UIManager;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.plaf.basic.BasicInternalFrameTitlePane;
import org.jspecify.annotations.Nullable;

/** A button, a check box, a radio button or a menu item. */
public class ButtonNode extends ComponentNode {
  private final AbstractButton button;

  public ButtonNode(NodeTree nodeTree, AbstractButton button) {
    super(nodeTree, button);
    this.button = button;
  }

  @Override
  protected Role ownRole() {
    if (button instanceof JMenuItem) {
      if (button instanceof JCheckBoxMenuItem) {
        return Role.CHECK_MENU_ITEM;
      } else if (button instanceof JRadioButtonMenuItem) {
        return Role.RADIO_MENU_ITEM;
      }
      return button.getParent() instanceof JMenuBar ? Role.MENU_BAR_ITEM : Role.MENU_ITEM;
    }
    return Strings.isNullOrEmpty(button.getText()) && isInTitleBar()
        ? titleBarRole()
        : super.ownRole();
  }

  @Override
  protected @Nullable Object readOwn(String attribute) {
    return switch (attribute) {
      case "checked", "value" -> toggles() ? button.isSelected() : null;
      case "selected" -> button instanceof JMenuItem ? button.getModel().isArmed() : null;
      default -> null;
    };
  }

  @Override
  protected boolean isFocusable() {
    return button.isFocusable();
  }

  @Override
  protected @Nullable ComponentText text() {
    return BasicHTML.isHTMLString(button.getText()) ? null : super.text();
  }

  @Override
  public Map<Attribute<?>, Consumer<Object>> setters() {
    Map<Attribute<?>, Consumer<Object>> setters = super.setters();
    if (toggles()) {
      setters.put(Attribute.CHECKED, this::setChecked);
      setters.putIfAbsent(Attribute.VALUE, this::setChecked);
    }
    return setters;
  }

  @Override
  protected void addActions(Map<Action, Runnable> actions) {
    actions.put(Action.PRESS, this::press);
    if (button instanceof JMenuItem || button instanceof JRadioButton) {
      actions.put(Action.PICK, this::press);
    }
    addContextMenu(actions);
  }

  @Override
  public void observe(NodeObserver observer) {
    super.observe(observer);
    observer.<ItemListener>listen(
        event -> observer.check(this), button::addItemListener, button::removeItemListener);
  }

  private boolean toggles() {
    return button.getModel() instanceof JToggleButton.ToggleButtonModel;
  }

  private void setChecked(Object wanted) {
    if (wanted.equals(button.isSelected())) {
      return;
    }
    if (button.isSelected() && button.getModel().getGroup() != null) {
      throw cannot("uncheck", "it is one of a group. Check another one");
    }
    press();
  }

  private void press() {
    if (button instanceof JMenuItem) {
      MenuSelectionManager.defaultManager().clearSelectedPath();
    }
    button.doClick(0);
  }

  private boolean isInTitleBar() {
    Container bar = button.getParent();
    return bar instanceof BasicInternalFrameTitlePane
        || (bar != null
            && bar.getParent() instanceof JLayeredPane layers
            && layers.getParent() instanceof JRootPane root
            && root.getWindowDecorationStyle() != JRootPane.NONE
            && bar != root.getContentPane());
  }

  /** Each look and feel has its own title bar; they agree on these icons. */
  private Role titleBarRole() {
    Predicate<String> shows =
        icon ->
            button.getIcon() != null
                && button.getIcon().equals(UIManager.getIcon("InternalFrame." + icon));
    if (shows.test("closeIcon")) {
      return Role.CLOSE_BUTTON;
    } else if (shows.test("iconifyIcon")) {
      return Role.MINIMIZE_BUTTON;
    }
    return shows.test("maximizeIcon") || shows.test("minimizeIcon")
        ? Role.ZOOM_BUTTON
        : Role.BUTTON;
  }
}
