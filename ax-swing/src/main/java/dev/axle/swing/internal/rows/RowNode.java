package dev.axle.swing.internal.rows;

import com.google.common.base.Strings;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Match;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.swing.internal.component.ComponentLabels;
import dev.axle.swing.internal.describe.SyntheticInput;
import dev.axle.swing.internal.node.PaintedPartNode;
import java.awt.Component;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A row of a list, a table or a tree. */
abstract class RowNode extends PaintedPartNode {
  private final RowContainerNode owner;

  RowNode(RowContainerNode owner, Object key) {
    super(owner, key);
    this.owner = owner;
  }

  /** Returns its index among the rows as they are shown. */
  abstract int index();

  abstract boolean isSelected();

  /** The renderer's component, set up for the whole row; null if each cell has its own. */
  abstract @Nullable Component renderer();

  @Override
  public final Role role() {
    return Role.ROW;
  }

  @Override
  public String title() {
    return ComponentLabels.text(renderer());
  }

  @Override
  protected @Nullable Object read(String attribute) {
    return switch (attribute) {
      case "selected" -> isSelected();
      case "description" -> ComponentLabels.hint(renderer());
      case "help" -> Strings.emptyToNull(ComponentLabels.hint(renderer()));
      default -> super.read(attribute);
    };
  }

  @Override
  public ChildList children() {
    return whole(List.of(new RendererNode(this, this::renderer)));
  }

  @Override
  public Map<Attribute<?>, Consumer<Object>> setters() {
    Map<Attribute<?>, Consumer<Object>> setters = super.setters();
    setters.put(Attribute.SELECTED, wanted -> setSelected(wanted.equals(true)));
    return setters;
  }

  @Override
  public Map<Action, Runnable> actions() {
    Map<Action, Runnable> actions = super.actions();
    actions.put(Action.PRESS, this::pick);
    actions.put(Action.PICK, this::pick);
    actions.put(Action.CONFIRM, () -> pickAndType(KeyEvent.VK_ENTER));
    actions.put(Action.DELETE, () -> pickAndType(KeyEvent.VK_DELETE));
    if (owner.view.getComponentPopupMenu() != null) {
      actions.put(
          Action.SHOW_MENU,
          () -> {
            pick();
            scrollIntoView();
            owner.showContextMenu(owner.view, SyntheticInput.centre(area()));
          });
    }
    return actions;
  }

  /** Does what a click does: it alone is selected, and the arrow keys go on from it. */
  abstract void pick();

  boolean says(Match text) {
    return text.test(title());
  }

  final void takeFocus() {
    if (owner.view.isRequestFocusEnabled()) {
      owner.view.requestFocusInWindow();
    }
  }

  private void setSelected(boolean selected) {
    owner.select(index(), selected);
    if (exists() && isSelected() != selected) {
      throw cannot(selected ? "select" : "deselect", owner.label() + " refuses");
    }
  }

  private void pickAndType(int key) {
    pick();
    SyntheticInput.key(owner.view, key);
  }
}
