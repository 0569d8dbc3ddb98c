package dev.axle.swing.internal.control;

import static com.google.common.base.Preconditions.checkArgument;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import dev.axle.model.TextRange;
import dev.axle.swing.internal.describe.SyntheticInput;
import dev.axle.swing.internal.node.ComponentNode;
import dev.axle.swing.internal.node.NodeObserver;
import dev.axle.swing.internal.node.NodeTree;
import dev.axle.swing.internal.node.SwingNode;
import dev.axle.swing.internal.text.ComponentText;
import dev.axle.swing.internal.text.DocumentText;
import dev.axle.swing.internal.text.FieldEntry;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JPasswordField;
import javax.swing.JTextField;
import javax.swing.event.CaretListener;
import javax.swing.text.JTextComponent;
import javax.swing.text.html.HTMLDocument;
import org.jspecify.annotations.Nullable;

/** A text field, a text area or an editor pane. */
public final class TextComponentNode extends ComponentNode {
  private final JTextComponent field;

  public TextComponentNode(NodeTree nodeTree, JTextComponent field) {
    super(nodeTree, field);
    this.field = field;
  }

  @Override
  protected Role ownRole() {
    if (field instanceof JPasswordField) {
      return Role.SECURE_TEXT_FIELD;
    }
    if (field instanceof JTextField) {
      return "search".equals(field.getClientProperty("JTextField.variant"))
          ? Role.SEARCH_FIELD
          : Role.TEXT_FIELD;
    }
    return Role.TEXT_AREA;
  }

  @Override
  protected ComponentText text() {
    return new DocumentText(scope, field);
  }

  @Override
  protected boolean isFocusable() {
    return field.isFocusable();
  }

  @Override
  protected List<SwingNode> parts() {
    return field.getDocument() instanceof HTMLDocument ? LinkNode.in(this, field) : List.of();
  }

  @Override
  protected @Nullable Object readOwn(String attribute) {
    return switch (attribute) {
      case "editable" -> field.isEditable();
      // Swing has no placeholder. A look and feel that adds one reads this property.
      case "placeholder" ->
          field.getClientProperty("JTextField.placeholderText") instanceof String text
              ? text
              : null;
      case "selected_text" ->
          text().string().substring(field.getSelectionStart(), field.getSelectionEnd());
      case "selected_text_range" ->
          new TextRange(
              field.getSelectionStart(), field.getSelectionEnd() - field.getSelectionStart());
      default -> null;
    };
  }

  @Override
  public Map<Attribute<?>, Consumer<Object>> setters() {
    Map<Attribute<?>, Consumer<Object>> setters = super.setters();
    setters.put(Attribute.SELECTED_TEXT_RANGE, range -> select((TextRange) range));
    if (field.isEditable()) {
      setters.put(Attribute.VALUE, text -> replace(Attribute.format(text)));
      setters.put(Attribute.SELECTED_TEXT, text -> field.replaceSelection((String) text));
    }
    return setters;
  }

  /** Leaves out the context's actions, which are the editor kit's sixty ways to move the caret. */
  @Override
  protected void addActions(Map<Action, Runnable> actions) {
    if (field instanceof JTextField) {
      actions.put(Action.CONFIRM, () -> SyntheticInput.key(field, KeyEvent.VK_ENTER));
    }
    if (field.isEditable()) {
      actions.put(Action.DELETE, () -> replace(""));
    }
    addContextMenu(actions);
  }

  @Override
  public void observe(NodeObserver observer) {
    super.observe(observer);
    observer.<CaretListener>listen(
        event -> observer.check(this), field::addCaretListener, field::removeCaretListener);
  }

  private void select(TextRange range) {
    int length = field.getDocument().getLength();
    checkArgument(
        range.end() <= length,
        "%s holds %s characters, so it has no range %s.",
        label(),
        length,
        Attribute.format(range));
    field.select(range.start(), range.end());
  }

  private void replace(String text) {
    if (!FieldEntry.enter(field, text)) {
      throw doesNotTake(text);
    }
  }
}
