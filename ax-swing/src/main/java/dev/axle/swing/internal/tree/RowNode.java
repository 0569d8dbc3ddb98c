package dev.axle.swing.internal.tree;

import com.google.common.base.Strings;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.swing.internal.describe.Gestures;
import java.awt.Component;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A row of a list, a table or a tree. */
abstract class RowNode extends PartNode {
  private final RowsNode owner;

  RowNode(RowsNode owner, Object key) {
    super(owner, key);
    this.owner = owner;
  }

  /** Among the rows as they are shown. */
  abstract int index();

  abstract boolean isSelected();

  /** The renderer's component, set up for the whole row; null if each cell has its own. */
  abstract @Nullable Component stamp();

  @Override
  public final Role role() {
    return Role.ROW;
  }

  @Override
  public String title() {
    return Stamps.text(stamp());
  }

  @Override
  @Nullable Object read(String attribute) {
    return switch (attribute) {
      case "selected" -> isSelected();
      case "description" -> Stamps.hint(stamp());
      case "help" -> Strings.emptyToNull(Stamps.hint(stamp()));
      default -> super.read(attribute);
    };
  }

  @Override
  public ChildList children() {
    return whole(List.of(new Content(this, this::stamp)));
  }

  @Override
  public Map<Attribute<?>, Consumer<Object>> setters() {
    Map<Attribute<?>, Consumer<Object>> setters = super.setters();
    setters.put(Attribute.SELECTED, wanted -> owner.select(index(), wanted.equals(true)));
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
            owner.showContextMenu(owner.view, Gestures.centre(area()));
          });
    }
    return actions;
  }

  /** Makes it the only one that is selected. */
  abstract void pick();

  private void pickAndType(int key) {
    pick();
    Gestures.key(owner.view, key);
  }
}
