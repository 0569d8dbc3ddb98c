package dev.axle.swing.internal.describe;

import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import java.awt.Component;
import java.awt.Container;
import java.awt.IllegalComponentStateException;
import java.beans.PropertyChangeListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleAction;
import javax.accessibility.AccessibleComponent;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleEditableText;
import javax.accessibility.AccessibleIcon;
import javax.accessibility.AccessibleRelationSet;
import javax.accessibility.AccessibleRole;
import javax.accessibility.AccessibleSelection;
import javax.accessibility.AccessibleState;
import javax.accessibility.AccessibleStateSet;
import javax.accessibility.AccessibleTable;
import javax.accessibility.AccessibleText;
import javax.accessibility.AccessibleValue;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.JTree;
import org.jspecify.annotations.Nullable;

/**
 * Presents a description to assistive technology. The stock context answers whatever the
 * description leaves open.
 */
public final class DescribedContext extends AccessibleContext implements Accessible {
  final @Nullable AccessibleContext base;
  final PropertyChangeNotifier notifier;
  private final DescriptionData description;
  // The bridge holds these weakly, so the context has to keep them.
  private final DescribedActions actions;
  private final DescribedValue number;
  private final PaintedText text;
  private final DescribedArea area;

  DescribedContext(DescriptionData description, @Nullable AccessibleContext base) {
    this.description = description;
    this.base = base;
    this.actions = new DescribedActions(description, base);
    this.number = new DescribedValue(description);
    this.text = new PaintedText(this::lines, () -> description.frame().getLocation());
    this.area = new DescribedArea(description);
    this.notifier = new PropertyChangeNotifier(this);
  }

  /** Goes by the component's own role, which a trait may have replaced. */
  boolean isPassword() {
    return base != null && base.getAccessibleRole() == AccessibleRole.PASSWORD_TEXT;
  }

  public boolean isEnabled() {
    return getAccessibleStateSet().contains(AccessibleState.ENABLED);
  }

  @Override
  public AccessibleContext getAccessibleContext() {
    return this;
  }

  @Override
  public @Nullable String getAccessibleName() {
    if (isHidden()) {
      return null;
    }
    if (description.label != null) {
      return description.label.get();
    }
    String own = accessibleName != null || base == null ? accessibleName : base.getAccessibleName();
    AccessibleContext labeller =
        description.labelledBy == null ? null : description.labelledBy.getAccessibleContext();
    return Strings.isNullOrEmpty(own) && labeller != null ? labeller.getAccessibleName() : own;
  }

  @Override
  public @Nullable String getAccessibleDescription() {
    if (isHidden()) {
      return null;
    }
    if (description.hint != null) {
      return description.hint.get();
    }
    return accessibleDescription != null || base == null
        ? accessibleDescription
        : base.getAccessibleDescription();
  }

  @Override
  public AccessibleRole getAccessibleRole() {
    if (isHidden()) {
      return AccessibleRole.FILLER;
    }
    for (TraitEffect effect : description.effects()) {
      if (effect.platformRole() != null) {
        return effect.platformRole();
      }
    }
    AccessibleRole stock = base == null ? null : base.getAccessibleRole();
    if (stock != null && stock != AccessibleRole.PANEL && stock != AccessibleRole.SWING_COMPONENT) {
      return stock;
    }
    if (description.range != null) {
      return description.range.setter() == null
          ? AccessibleRole.PROGRESS_BAR
          : AccessibleRole.SLIDER;
    }
    boolean reads =
        description.value != null || description.lines != null || description.parent != null;
    return reads && getAccessibleChildrenCount() == 0 ? AccessibleRole.LABEL : AccessibleRole.PANEL;
  }

  @Override
  public AccessibleStateSet getAccessibleStateSet() {
    if (isHidden()) {
      return new AccessibleStateSet();
    }
    AccessibleStateSet states = base != null ? base.getAccessibleStateSet() : plainStates();
    for (TraitEffect effect : description.effects()) {
      if (effect.adds() != null) {
        states.add(effect.adds());
      }
      if (effect.removes() != null) {
        states.remove(effect.removes());
      }
    }
    if (states.contains(AccessibleState.SELECTED)) {
      states.add(AccessibleState.SELECTABLE);
    }
    if (description.modal) {
      states.add(AccessibleState.MODAL);
    }
    return states;
  }

  @Override
  public @Nullable Accessible getAccessibleParent() {
    if (description.parent != null) {
      return description.parent.context();
    }
    if (accessibleParent != null) {
      return accessibleParent;
    }
    Container holder = description.component.getParent();
    if (base != null && !(holder instanceof AccessibleWrapper)) {
      return base.getAccessibleParent();
    }
    Container above = holder instanceof AccessibleWrapper ? holder.getParent() : holder;
    return above instanceof Accessible accessible ? accessible : null;
  }

  @Override
  public int getAccessibleIndexInParent() {
    Accessible parent = getAccessibleParent();
    AccessibleContext above = parent == null ? null : parent.getAccessibleContext();
    if (above instanceof DescribedContext described) {
      return Iterables.indexOf(described.children(), child -> child.getAccessibleContext() == this);
    }
    for (int i = 0; above != null && i < above.getAccessibleChildrenCount(); i++) {
      Accessible sibling = above.getAccessibleChild(i);
      if (sibling != null && sibling.getAccessibleContext() == this) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public int getAccessibleChildrenCount() {
    return base != null && listsItems() ? base.getAccessibleChildrenCount() : children().size();
  }

  @Override
  public @Nullable Accessible getAccessibleChild(int index) {
    if (base != null && listsItems()) {
      return base.getAccessibleChild(index);
    }
    return index < 0 ? null : Iterables.get(children(), index, null);
  }

  @Override
  public Locale getLocale() {
    if (description.language != null) {
      return description.language;
    }
    if (description.parent != null) {
      return description.parent.context().getLocale();
    }
    try {
      return description.component.getLocale();
    } catch (IllegalComponentStateException noParentToAsk) {
      return Locale.getDefault();
    }
  }

  @Override
  public AccessibleComponent getAccessibleComponent() {
    return area;
  }

  @Override
  public @Nullable AccessibleAction getAccessibleAction() {
    return !isHidden() && actions.getAccessibleActionCount() > 0 ? actions : null;
  }

  @Override
  public @Nullable AccessibleValue getAccessibleValue() {
    return description.range != null ? number : fromBase(AccessibleContext::getAccessibleValue);
  }

  @Override
  public @Nullable AccessibleText getAccessibleText() {
    return description.value != null || description.lines != null
        ? text
        : fromBase(AccessibleContext::getAccessibleText);
  }

  @Override
  public @Nullable AccessibleEditableText getAccessibleEditableText() {
    return fromBase(AccessibleContext::getAccessibleEditableText);
  }

  @Override
  public @Nullable AccessibleSelection getAccessibleSelection() {
    return fromBase(AccessibleContext::getAccessibleSelection);
  }

  @Override
  public @Nullable AccessibleTable getAccessibleTable() {
    return fromBase(AccessibleContext::getAccessibleTable);
  }

  @Override
  public AccessibleIcon @Nullable [] getAccessibleIcon() {
    return base == null ? null : base.getAccessibleIcon();
  }

  @Override
  public AccessibleRelationSet getAccessibleRelationSet() {
    return base != null ? base.getAccessibleRelationSet() : super.getAccessibleRelationSet();
  }

  @Override
  public void addPropertyChangeListener(PropertyChangeListener listener) {
    super.addPropertyChangeListener(listener);
    notifier.listenerAdded();
  }

  @Override
  public void removePropertyChangeListener(PropertyChangeListener listener) {
    super.removePropertyChangeListener(listener);
    notifier.listenerRemoved();
  }

  List<Accessible> children() {
    if (isHidden()) {
      return List.of();
    }
    List<Accessible> stock = new ArrayList<>();
    if (base != null) {
      IntStream.range(0, base.getAccessibleChildrenCount())
          .mapToObj(base::getAccessibleChild)
          .filter(Objects::nonNull)
          .forEach(stock::add);
    } else if (description.parent == null && description.component instanceof Container container) {
      Iterables.addAll(
          stock, Iterables.filter(List.of(container.getComponents()), Accessible.class));
    }
    List<Accessible> children = new ArrayList<>(ReadingOrder.arrange(description, stock));
    ReadingOrder.elements(description).forEach(element -> children.add(element.context()));
    return children;
  }

  /** Lists, tables and trees can be huge, and their items are not components to arrange. */
  private boolean listsItems() {
    return description.elements.isEmpty()
        && !isHidden()
        && (description.component instanceof JList
            || description.component instanceof JTable
            || description.component instanceof JTree);
  }

  private boolean isHidden() {
    return description.hidden.getAsBoolean();
  }

  private <T> @Nullable T fromBase(Function<AccessibleContext, @Nullable T> part) {
    return base == null || isHidden() ? null : part.apply(base);
  }

  private List<PaintedLine> lines() {
    if (description.lines != null) {
      return description.lines.get().stream()
          .map(line -> new PaintedLine(description.conceal(line.text()), line.frame()))
          .toList();
    }
    return List.of(
        new PaintedLine(
            description.value == null ? "" : description.conceal(description.value.get()),
            description.frame()));
  }

  private AccessibleStateSet plainStates() {
    Component component = description.component;
    AccessibleStateSet states = new AccessibleStateSet();
    boolean virtual = description.parent != null;
    Map.of(
            AccessibleState.ENABLED,
                description.parent != null
                    ? description.parent.context().isEnabled()
                    : component.isEnabled(),
            AccessibleState.VISIBLE, component.isVisible(),
            AccessibleState.SHOWING, component.isShowing(),
            AccessibleState.FOCUSABLE, component.isFocusable(),
            AccessibleState.FOCUSED,
                virtual ? description.focusedElement() == description : component.isFocusOwner())
        .forEach(
            (state, holds) -> {
              if (holds) {
                states.add(state);
              }
            });
    return states;
  }
}
