package dev.axle.swing.internal.control;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Match;
import dev.axle.swing.internal.node.ComponentNode;
import dev.axle.swing.internal.node.NodeObserver;
import dev.axle.swing.internal.node.NodeTree;
import dev.axle.swing.internal.node.SwingNode;
import dev.axle.swing.internal.text.ComponentText;
import dev.axle.swing.internal.text.DocumentText;
import dev.axle.swing.internal.text.FieldEntry;
import java.awt.Component;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JFormattedTextField;
import javax.swing.JSpinner;
import javax.swing.SpinnerListModel;
import javax.swing.event.ChangeListener;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** A spinner, as one element: its field is its text and its buttons are its actions. */
public final class SpinnerNode extends ComponentNode {
  private final JSpinner spinner;

  public SpinnerNode(NodeTree nodeTree, JSpinner spinner) {
    super(nodeTree, spinner);
    this.spinner = spinner;
  }

  @Override
  protected List<SwingNode> parts() {
    return List.of();
  }

  @Override
  protected Component focusTarget() {
    return spinner.getEditor() instanceof JSpinner.DefaultEditor editor
        ? editor.getTextField()
        : spinner;
  }

  @Override
  protected boolean isFocusable() {
    return focusTarget().isFocusable();
  }

  @Override
  protected @Nullable ComponentText text() {
    return focusTarget() instanceof JTextComponent field ? new DocumentText(scope, field) : null;
  }

  @Override
  public Map<Attribute<?>, Consumer<Object>> setters() {
    Map<Attribute<?>, Consumer<Object>> setters = super.setters();
    setters.put(Attribute.VALUE, this::set);
    return setters;
  }

  @Override
  protected void addActions(Map<Action, Runnable> actions) {
    actions.put(Action.INCREMENT, () -> step(spinner::getNextValue));
    actions.put(Action.DECREMENT, () -> step(spinner::getPreviousValue));
    addContextMenu(actions);
  }

  @Override
  public void observe(NodeObserver observer) {
    super.observe(observer);
    observer.<ChangeListener>listen(
        event -> observer.check(this), spinner::addChangeListener, spinner::removeChangeListener);
  }

  /** Steps from what has been typed, as the arrow buttons do. */
  private void step(Supplier<@Nullable Object> neighbour) {
    try {
      spinner.commitEdit();
    } catch (ParseException e) {
      throw cannot("step", "the text in its field is not valid. Set its value first");
    }
    Optional.ofNullable(neighbour.get()).ifPresent(spinner::setValue);
  }

  private void set(Object wanted) {
    if (!(focusTarget() instanceof JFormattedTextField field) || field.getFormatter() == null) {
      throw cannot("set", "its editor is the application's own. Use increment and decrement");
    }
    Object before = spinner.getValue();
    Object value = toModelValue(field.getFormatter(), wanted);
    spinner.setValue(value);
    // The model announces no change if it has the value, so typed text would stay in the field.
    field.setValue(spinner.getValue());
    if (!value.equals(before) && Objects.equals(spinner.getValue(), before)) {
      throw doesNotTake(wanted);
    }
  }

  /** Goes through the field's formatter, which knows the model's type and limits. */
  private Object toModelValue(JFormattedTextField.AbstractFormatter formatter, Object wanted) {
    try {
      if (spinner.getModel() instanceof SpinnerListModel list) {
        for (Object item : list.getList()) {
          if (Match.equalTo(wanted).test(formatter.valueToString(item))) {
            return item;
          }
        }
        throw doesNotTake(wanted);
      }
      if (wanted instanceof Double number
          && number != Math.rint(number)
          && !(spinner.getValue() instanceof Double || spinner.getValue() instanceof Float)) {
        throw new IllegalArgumentException(label() + " takes a whole number, not " + number + ".");
      }
      Object parsed =
          FieldEntry.parse(
              formatter, wanted instanceof String text ? text : formatter.valueToString(wanted));
      // The format may round.
      return wanted instanceof Double && parsed instanceof Double ? wanted : parsed;
    } catch (ParseException e) {
      throw doesNotTake(wanted);
    }
  }
}
