package dev.axle.swing.internal.tree;

import static com.google.common.base.Preconditions.checkArgument;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import dev.axle.model.TextRange;
import dev.axle.model.internal.text.Texts;
import dev.axle.swing.internal.describe.Gestures;
import java.awt.event.KeyEvent;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JEditorPane;
import javax.swing.JFormattedTextField;
import javax.swing.JPasswordField;
import javax.swing.JTextField;
import javax.swing.event.CaretListener;
import javax.swing.text.JTextComponent;
import javax.swing.text.html.HTMLDocument;
import org.jspecify.annotations.Nullable;

/** A text field, a text area or an editor pane. */
final class TextNode extends ComponentNode {
  private final JTextComponent field;

  TextNode(Stage stage, JTextComponent field) {
    super(stage, field);
    this.field = field;
  }

  @Override
  Role ownRole() {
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
  Text text() {
    return new DocumentText(stage, field);
  }

  @Override
  boolean isFocusable() {
    return field.isFocusable();
  }

  @Override
  List<SwingNode> parts() {
    return field.getDocument() instanceof HTMLDocument ? LinkNode.in(this, field) : List.of();
  }

  @Override
  @Nullable Object readOwn(String attribute) {
    return switch (attribute) {
      case "editable" -> field.isEditable();
      // Swing has no placeholder; this is the property that looks and feels with one read.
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

  /** Not its context's, which are the editor kit's sixty ways to move the caret. */
  @Override
  void addActions(Map<Action, Runnable> actions) {
    if (field instanceof JTextField) {
      actions.put(Action.CONFIRM, () -> Gestures.key(field, KeyEvent.VK_ENTER));
    }
    if (field.isEditable()) {
      actions.put(Action.DELETE, () -> replace(""));
    }
    addContextMenu(actions);
  }

  @Override
  public void observe(Sink sink) {
    super.observe(sink);
    sink.<CaretListener>listen(
        event -> sink.check(this), field::addCaretListener, field::removeCaretListener);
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

  /** Literally: an editor pane would read markup in setText. */
  private void replace(String text) {
    if (field instanceof JEditorPane) {
      field.selectAll();
      field.replaceSelection(text);
    } else {
      field.setText(text);
    }
    if (field instanceof JFormattedTextField formatted) {
      try {
        formatted.commitEdit();
      } catch (ParseException e) {
        formatted.setValue(formatted.getValue());
        throw new IllegalArgumentException(
            label() + " does not take " + Texts.quoteBriefly(text) + ".", e);
      }
    }
  }
}
