package dev.axle.swing.internal.tree;

import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.NotificationKind;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.swing.internal.describe.DescribedActions;
import dev.axle.swing.internal.describe.Facts;
import dev.axle.swing.internal.describe.Mark;
import dev.axle.swing.internal.describe.PaintedText;
import dev.axle.swing.internal.describe.ReadingOrder;
import java.awt.Component;
import java.awt.IllegalComponentStateException;
import java.awt.Rectangle;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeListener;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.accessibility.AccessibleAction;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleState;
import javax.accessibility.AccessibleText;
import javax.accessibility.AccessibleValue;
import org.jspecify.annotations.Nullable;

/** A node that an {@code AccessibleContext} speaks for, with whatever a description adds. */
abstract class ContextNode extends SwingNode {
  /** It, or the component that paints it. */
  final Component component;

  ContextNode(Stage stage, Component component) {
    super(stage);
    this.component = component;
  }

  /** Null for a component that is not accessible at all. */
  abstract @Nullable AccessibleContext context();

  abstract @Nullable Facts facts();

  /** In the coordinates of {@link #component}. */
  abstract Rectangle area();

  @Override
  public final Role role() {
    Facts facts = facts();
    Role given = facts == null ? null : facts.role();
    return given != null ? given : ownRole();
  }

  Role ownRole() {
    AccessibleContext context = context();
    return context == null ? Roles.CANVAS : Roles.of(context);
  }

  @Override
  public String title() {
    AccessibleContext context = context();
    return context == null ? "" : Stamps.plain(component, context.getAccessibleName());
  }

  @Override
  @Nullable Rect frame() {
    stage.layOut();
    return stage.toScreen(component, area());
  }

  @Override
  boolean isShowing() {
    return stage.isShowing(component);
  }

  @Override
  @Nullable Object read(String attribute) {
    AccessibleContext context = context();
    if (context == null) {
      return super.read(attribute);
    }
    Facts facts = facts();
    Object described = facts == null ? null : described(facts, attribute);
    if (described != null) {
      return described;
    }
    return switch (attribute) {
      case "role_description" -> Roles.words(context.getAccessibleRole());
      case "description" -> Strings.nullToEmpty(context.getAccessibleDescription());
      case "language" -> language(context);
      case "value" -> value(context);
      case "min_value" -> number(context, AccessibleValue::getMinimumAccessibleValue);
      case "max_value" -> number(context, AccessibleValue::getMaximumAccessibleValue);
      case "focusable" -> is(AccessibleState.FOCUSABLE);
      case "focused" -> is(AccessibleState.FOCUSED);
      case "modal" -> is(AccessibleState.MODAL) ? true : null;
      case "selected" -> is(AccessibleState.SELECTABLE) ? is(AccessibleState.SELECTED) : null;
      case "expanded" -> is(AccessibleState.EXPANDABLE) ? is(AccessibleState.EXPANDED) : null;
      case "checked" ->
          (role().equals(Role.CHECK_BOX) || role().equals(Role.RADIO_BUTTON))
              ? is(AccessibleState.CHECKED)
              : null;
      case "title_ui_element" ->
          Iterables.getFirst(
              Relations.of(this, context).getOrDefault("labelled_by", List.of()), null);
      case "relations" -> Relations.of(this, context);
      default -> super.read(attribute);
    };
  }

  @Override
  @Nullable Text text() {
    AccessibleContext context = context();
    AccessibleText text = context == null ? null : context.getAccessibleText();
    if (text instanceof PaintedText painted) {
      return new ContextText(this, painted, painted.text());
    }
    if (text != null) {
      return ContextText.of(this, text);
    }
    Role role = role();
    return role.equals(Role.STATIC_TEXT) || role.equals(Role.HEADING)
        ? ContextText.line(stage, component, title(), this::textArea)
        : null;
  }

  /** Where a title that is shown as text lies. */
  Rectangle textArea() {
    return area();
  }

  @Override
  public Map<Attribute<?>, Consumer<Object>> setters() {
    Map<Attribute<?>, Consumer<Object>> setters = super.setters();
    AccessibleContext context = context();
    Facts facts = facts();
    AccessibleValue value = context == null || !isNumeric() ? null : context.getAccessibleValue();
    boolean readOnly =
        (facts != null && facts.range != null)
            ? facts.range.setter() == null
            : role().equals(Role.PROGRESS_INDICATOR);
    if (value != null && !readOnly) {
      setters.put(
          Attribute.VALUE,
          number -> {
            if (!(number instanceof Double wanted) || !value.setCurrentAccessibleValue(wanted)) {
              throw cannot("set", "it refuses " + Attribute.format(number));
            }
          });
    }
    if (Boolean.TRUE.equals(read("focusable"))) {
      setters.put(
          Attribute.FOCUSED,
          wanted -> {
            if (wanted.equals(true)) {
              focus();
            } else if (Boolean.TRUE.equals(read("focused"))) {
              component.transferFocus();
            }
          });
    }
    return setters;
  }

  void focus() {
    AccessibleContext context = context();
    if (context != null && context.getAccessibleComponent() != null) {
      context.getAccessibleComponent().requestFocus();
    }
  }

  @Override
  public final Map<Action, Runnable> actions() {
    Map<Action, Runnable> actions = super.actions();
    addActions(actions);
    Facts facts = facts();
    if (facts != null) {
      actions.putAll(DescribedActions.of(facts));
    }
    return actions;
  }

  /** Those that it has without a description. */
  void addActions(Map<Action, Runnable> actions) {
    AccessibleContext context = context();
    AccessibleAction listed = context == null ? null : context.getAccessibleAction();
    for (int i = 0; listed != null && i < listed.getAccessibleActionCount(); i++) {
      int index = i;
      String name = Strings.nullToEmpty(listed.getAccessibleActionDescription(i));
      Action action =
          name.isBlank() || name.equalsIgnoreCase(AccessibleAction.CLICK)
              ? Action.PRESS
              : Action.custom(name);
      actions.putIfAbsent(
          action,
          () -> {
            if (!listed.doAccessibleAction(index)) {
              throw cannot(action.name(), "it refuses");
            }
          });
    }
  }

  @Override
  public void scrollIntoView() {
    Scrolling.reveal(stage, component, area());
  }

  @Override
  public void observe(Sink sink) {
    AccessibleContext context = context();
    if (context != null) {
      sink.<PropertyChangeListener>listen(
          event -> {
            heard(event, sink);
            if (AccessibleContext.ACCESSIBLE_CHILD_PROPERTY.equals(event.getPropertyName())) {
              sink.checkChildren(this);
            }
          },
          context::addPropertyChangeListener,
          context::removePropertyChangeListener);
    }
  }

  /** Swing's own notifications are its properties, by their names. */
  final void heard(PropertyChangeEvent event, Sink sink) {
    sink.check(this);
    sink.send(NotificationKind.custom("property:" + event.getPropertyName()), this, "");
  }

  final boolean is(AccessibleState state) {
    AccessibleContext context = context();
    return context != null && context.getAccessibleStateSet().contains(state);
  }

  final List<SwingNode> virtualElements() {
    Facts facts = facts();
    return facts == null
        ? List.of()
        : ReadingOrder.elements(facts).stream()
            .<SwingNode>map(each -> new VirtualNode(stage, each))
            .toList();
  }

  /** What a description says of an attribute, which goes before what the component would. */
  final @Nullable Object described(Facts facts, String attribute) {
    return switch (attribute) {
      case "identifier" -> facts.identifier;
      case "help" -> facts.hint == null ? null : facts.hint.get();
      case "value" ->
          facts.range != null
              ? (Object) facts.range.value().getAsDouble()
              : facts.value == null ? null : facts.value.get();
      case "selected" ->
          facts.traits.keySet().stream().anyMatch(mark -> mark.adds() == AccessibleState.SELECTED)
              ? is(AccessibleState.SELECTED)
              : null;
      case "traits" -> facts.marks().stream().map(Mark::name).collect(Collectors.joining(" "));
      case "bridged" -> String.valueOf(!facts.needsExposing() || facts.isExposed());
      case "activation_point" ->
          facts.activationPoint == null
              ? null
              : stage.toScreen(component, new Rectangle(facts.activationPoint.get())).position();
      default -> null;
    };
  }

  private @Nullable Object value(AccessibleContext context) {
    Object value = number(context, AccessibleValue::getCurrentAccessibleValue);
    value = value != null ? value : read("checked");
    return value != null ? value : super.read("value");
  }

  // Buttons, split panes and others have an AccessibleValue that no user would call their value.
  private boolean isNumeric() {
    Facts facts = facts();
    return (facts != null && facts.range != null)
        || Set.of(Role.SLIDER, Role.STEPPER, Role.SCROLL_BAR, Role.PROGRESS_INDICATOR, Roles.CANVAS)
            .contains(role());
  }

  private @Nullable Double number(
      AccessibleContext context, Function<AccessibleValue, @Nullable Number> part) {
    AccessibleValue value = isNumeric() ? context.getAccessibleValue() : null;
    Number number = value == null ? null : part.apply(value);
    return number == null ? null : number.doubleValue();
  }

  private static String language(AccessibleContext context) {
    try {
      return context.getLocale().toLanguageTag();
    } catch (IllegalComponentStateException noParentToAsk) {
      return Locale.getDefault().toLanguageTag();
    }
  }
}
