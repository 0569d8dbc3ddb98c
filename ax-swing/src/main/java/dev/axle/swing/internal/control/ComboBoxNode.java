package dev.axle.swing.internal.control;

import com.google.common.collect.Iterables;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Match;
import dev.axle.model.NoMatchException;
import dev.axle.model.NotificationKind;
import dev.axle.model.Role;
import dev.axle.model.internal.text.Contrast;
import dev.axle.model.internal.text.Texts;
import dev.axle.swing.internal.component.ComponentLabels;
import dev.axle.swing.internal.describe.SyntheticInput;
import dev.axle.swing.internal.node.ComponentNode;
import dev.axle.swing.internal.node.NodeObserver;
import dev.axle.swing.internal.node.NodeTree;
import dev.axle.swing.internal.node.SwingNode;
import dev.axle.swing.internal.text.ComponentText;
import dev.axle.swing.internal.text.DocumentText;
import dev.axle.swing.internal.text.FieldEntry;
import java.awt.Component;
import java.awt.event.ActionEvent;
import java.awt.event.ItemEvent;
import java.awt.event.ItemListener;
import java.awt.event.KeyEvent;
import java.beans.PropertyChangeListener;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.event.CaretListener;
import javax.swing.plaf.basic.ComboPopup;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** A combo box. Its child is its menu, open or not. */
public final class ComboBoxNode extends ComponentNode {
  private final JComboBox<?> box;

  public ComboBoxNode(NodeTree nodeTree, JComboBox<?> box) {
    super(nodeTree, box);
    this.box = box;
  }

  @Override
  protected Role ownRole() {
    return box.isEditable() ? Role.COMBO_BOX : Role.POP_UP_BUTTON;
  }

  @Override
  protected List<SwingNode> parts() {
    return List.of(new ComboMenuNode(this));
  }

  @Override
  protected Component focusTarget() {
    return box.isEditable() ? box.getEditor().getEditorComponent() : box;
  }

  @Override
  protected boolean isFocusable() {
    return box.isFocusable();
  }

  @Override
  protected @Nullable ComponentText text() {
    return focusTarget() instanceof JTextComponent field ? new DocumentText(scope, field) : null;
  }

  @Override
  protected @Nullable Object readOwn(String attribute) {
    return switch (attribute) {
      case "value" ->
          focusTarget() instanceof JTextComponent field
              ? new DocumentText(scope, field).string()
              : chosen();
      case "editable" -> box.isEditable();
      case "expanded" -> box.isPopupVisible();
      default -> null;
    };
  }

  @Override
  public Map<Attribute<?>, Consumer<Object>> setters() {
    Map<Attribute<?>, Consumer<Object>> setters = super.setters();
    setters.put(Attribute.VALUE, wanted -> choose(Attribute.format(wanted)));
    setters.put(Attribute.EXPANDED, wanted -> setOpen(wanted.equals(true)));
    return setters;
  }

  @Override
  protected void addActions(Map<Action, Runnable> actions) {
    actions.put(Action.PRESS, () -> setOpen(!box.isPopupVisible()));
    actions.put(Action.SHOW_MENU, () -> setOpen(true));
    actions.put(Action.CANCEL, () -> setOpen(false));
    if (box.isEditable()) {
      actions.put(Action.CONFIRM, () -> SyntheticInput.key(focusTarget(), KeyEvent.VK_ENTER));
    }
  }

  @Override
  public void observe(NodeObserver observer) {
    super.observe(observer);
    observer.<ItemListener>listen(
        event -> {
          observer.check(this);
          if (event.getStateChange() == ItemEvent.SELECTED) {
            observer.send(NotificationKind.SELECTED_CHILDREN_CHANGED, this, "");
          }
        },
        box::addItemListener,
        box::removeItemListener);
    if (focusTarget() instanceof JTextComponent field) {
      observer.<CaretListener>listen(
          event -> observer.check(this), field::addCaretListener, field::removeCaretListener);
    }
    Optional.ofNullable(popup())
        .ifPresent(
            popup ->
                observer.<PropertyChangeListener>listen(
                    event -> {
                      observer.check(this);
                      observer.check(new ComboMenuNode(this));
                    },
                    popup::addPropertyChangeListener,
                    popup::removePropertyChangeListener));
  }

  @Nullable JPopupMenu popup() {
    return box.getUI().getAccessibleChild(box, 0) instanceof JPopupMenu popup ? popup : null;
  }

  JComboBox<?> box() {
    return box;
  }

  Component renderer(int index) {
    JList<?> list = popup() instanceof ComboPopup combo ? combo.getList() : new JList<>();
    return render(box, list, index);
  }

  void choose(int index) {
    box.setSelectedIndex(index);
    // Choosing the item that is chosen already would leave what was typed since in the field.
    if (box.isEditable()) {
      box.configureEditor(box.getEditor(), box.getSelectedItem());
    }
    setOpen(false);
  }

  private void choose(String wanted) {
    List<String> titles =
        IntStream.range(0, box.getItemCount())
            .mapToObj(index -> ComponentLabels.text(renderer(index)))
            .toList();
    int index = Iterables.indexOf(titles, Match.equalTo(wanted)::test);
    if (index >= 0) {
      choose(index);
    } else if (box.isEditable()) {
      enter(wanted);
    } else {
      throw new NoMatchException(
          "%s has no item %s. It has: %s.%s"
              .formatted(
                  label(),
                  Texts.quoteBriefly(wanted),
                  titles.stream()
                      .limit(20)
                      .map(Texts::quoteBriefly)
                      .collect(Collectors.joining(", ")),
                  Contrast.hint(wanted, titles)));
    }
  }

  /** The editor turns the text into an item of the model's type, as it does for Return. */
  private void enter(String text) {
    if (!(focusTarget() instanceof JTextComponent field)) {
      box.setSelectedItem(text);
    } else if (!field.isEditable()) {
      throw cannot("set", "its field is read-only. Select one of its items");
    } else if (FieldEntry.enter(field, text)) {
      box.actionPerformed(new ActionEvent(box.getEditor(), ActionEvent.ACTION_PERFORMED, text));
    } else {
      throw doesNotTake(text);
    }
  }

  private String chosen() {
    return box.getSelectedIndex() < 0
        ? Objects.toString(box.getSelectedItem(), "")
        : ComponentLabels.text(renderer(box.getSelectedIndex()));
  }

  private void setOpen(boolean open) {
    if (open && !box.isShowing()) {
      throw cannot("open", "it is not on the screen. Set its value, or show it in a window first");
    }
    if (open != box.isPopupVisible()) {
      box.setPopupVisible(open);
    }
  }

  @SuppressWarnings("unchecked") // The pop-up's list shows the box's own model.
  private static <T> Component render(JComboBox<T> box, JList<?> list, int index) {
    return box.getRenderer()
        .getListCellRendererComponent((JList<T>) list, box.getItemAt(index), index, false, false);
  }
}
