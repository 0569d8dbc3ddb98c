package dev.axle.swing.internal.control;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.internal.text.Texts;
import dev.axle.swing.internal.node.ComponentNode;
import dev.axle.swing.internal.node.NodeObserver;
import dev.axle.swing.internal.node.NodeTree;
import dev.axle.swing.internal.node.SwingNode;
import dev.axle.swing.internal.text.ComponentText;
import dev.axle.swing.internal.text.DocumentText;
import java.awt.Component;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JFormattedTextField;
import javax.swing.JSpinner;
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
    actions.put(
        Action.INCREMENT,
        () -> Optional.ofNullable(spinner.getNextValue()).ifPresent(spinner::setValue));
    actions.put(
        Action.DECREMENT,
        () -> Optional.ofNullable(spinner.getPreviousValue()).ifPresent(spinner::setValue));
    addContextMenu(actions);
  }

  @Override
  public void observe(NodeObserver observer) {
    super.observe(observer);
    observer.<ChangeListener>listen(
        event -> observer.check(this), spinner::addChangeListener, spinner::removeChangeListener);
  }

  /** Goes through the field's formatter, which knows the model's type and limits. */
  private void set(Object wanted) {
    if (!(focusTarget() instanceof JFormattedTextField field) || field.getFormatter() == null) {
      throw cannot("set", "its editor is the application's own. Use increment and decrement");
    }
    try {
      JFormattedTextField.AbstractFormatter formatter = field.getFormatter();
      if (wanted instanceof Double number
          && number != Math.rint(number)
          && !(spinner.getValue() instanceof Double || spinner.getValue() instanceof Float)) {
        throw new IllegalArgumentException(label() + " takes a whole number, not " + number + ".");
      }
      spinner.setValue(
          wanted instanceof Double number && spinner.getValue() instanceof Double
              ? number
              : formatter.stringToValue(
                  wanted instanceof String text ? text : formatter.valueToString(wanted)));
    } catch (ParseException e) {
      throw new IllegalArgumentException(
          label() + " does not take " + Texts.quoteBriefly(Attribute.format(wanted)) + ".", e);
    }
  }
}
