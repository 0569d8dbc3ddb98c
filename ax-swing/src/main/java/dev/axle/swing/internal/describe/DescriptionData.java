package dev.axle.swing.internal.describe;

import com.google.common.base.Strings;
import dev.axle.model.Action;
import dev.axle.model.NotificationKind;
import dev.axle.model.Role;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/**
 * The state behind a {@code Description} of a component, or of a virtual element that the component
 * paints.
 */
public final class DescriptionData {
  private static final String KEY = "dev.axle.swing.facts";

  public final Component component;

  /** Null for the component itself. */
  public final @Nullable DescriptionData parent;

  public final List<DescriptionData> elements = new ArrayList<>();
  public final Map<TraitEffect, BooleanSupplier> traits =
      new TreeMap<>(Comparator.comparingInt(TraitEffect::rank));
  public final Map<Action, Runnable> handlers = new LinkedHashMap<>();
  public @Nullable Supplier<String> label;
  public @Nullable Supplier<String> hint;
  public @Nullable Supplier<String> value;
  public @Nullable NumericRange range;
  public @Nullable Supplier<List<PaintedLine>> lines;
  public @Nullable String identifier;
  public @Nullable Locale language;
  public @Nullable Component labelledBy;
  public @Nullable Supplier<Rectangle> frame;
  public @Nullable Supplier<Point> activationPoint;
  public BooleanSupplier hidden = () -> false;
  public boolean modal;
  public List<Component> readingOrder = List.of();
  public Runnable onFocusGained = () -> {};
  public Runnable onFocusLost = () -> {};

  private @Nullable DescribedContext context;
  private @Nullable DescriptionData focusedElement;
  private boolean removed;

  private DescriptionData(Component component, @Nullable DescriptionData parent) {
    this.component = component;
    this.parent = parent;
  }

  /** Null unless the component has been described. */
  public static @Nullable DescriptionData find(Component component) {
    if (component instanceof JComponent swing) {
      return (DescriptionData) swing.getClientProperty(KEY);
    }
    for (FocusListener listener : component.getFocusListeners()) {
      if (listener instanceof FocusFollower keeper) {
        return keeper.description;
      }
    }
    return null;
  }

  public static DescriptionData of(Component component) {
    DescriptionData description = find(component);
    if (description == null) {
      description = new DescriptionData(component, null);
      component.addFocusListener(new FocusFollower(description));
      if (component instanceof JComponent swing) {
        swing.putClientProperty(KEY, description);
      }
    }
    return description;
  }

  public DescriptionData addElement() {
    DescriptionData element = new DescriptionData(component, this);
    elements.add(element);
    fire(AccessibleContext.ACCESSIBLE_CHILD_PROPERTY, null, element.context());
    post(null, "");
    return element;
  }

  public void remove(DescriptionData element) {
    if (element.parent != this || element.removed) {
      return;
    }
    // The bridge asks for the child's index, so the event must come before the removal.
    fire(AccessibleContext.ACCESSIBLE_CHILD_PROPERTY, element.context(), null);
    elements.remove(element);
    element.removed = true;
    DescriptionData focused = top().focusedElement;
    if (focused != null && !focused.isAttached()) {
      top().moveFocus(null);
    }
    post(null, "");
  }

  /** False once it, or a virtual element above it, has been removed. */
  public boolean isAttached() {
    return parent == null || (!removed && parent.isAttached());
  }

  public DescribedContext context() {
    if (context == null) {
      // A component that overrides getAccessibleContext comes back through over().
      AccessibleContext own = parent == null ? component.getAccessibleContext() : null;
      return over(own);
    }
    return context;
  }

  /** Masks a described value or line if the component is a password field. */
  public String conceal(@Nullable String text) {
    String words = Strings.nullToEmpty(text);
    return context().isPassword() ? "•".repeat(words.length()) : words;
  }

  /** Its context, which leaves to {@code base} what has not been described. */
  public DescribedContext over(@Nullable AccessibleContext base) {
    if (context == null) {
      context = new DescribedContext(this, base);
    }
    return context;
  }

  public List<TraitEffect> effects() {
    List<TraitEffect> effects = new ArrayList<>();
    traits.forEach(
        (effect, when) -> {
          if (when.getAsBoolean()) {
            effects.add(effect);
          }
        });
    return effects;
  }

  /** The role that its traits give it. */
  public @Nullable Role role() {
    return effects().stream()
        .map(TraitEffect::role)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** In the component's coordinates. */
  public Rectangle frame() {
    if (frame != null) {
      return new Rectangle(frame.get());
    }
    return parent != null ? parent.frame() : new Rectangle(component.getSize());
  }

  /** Whether other processes get the description, and not only what a stock context can hold. */
  public boolean isExposed() {
    return component.getParent() instanceof AccessibleWrapper
        || (component instanceof Accessible
            && component.getAccessibleContext() instanceof DescribedContext);
  }

  /** Whether it holds anything that a stock context cannot hold. */
  public boolean needsExposing() {
    return !(component instanceof Accessible)
        || !(elements.isEmpty() && traits.isEmpty() && handlers.isEmpty() && readingOrder.isEmpty())
        || modal
        || Stream.of(value, range, lines, frame).anyMatch(Objects::nonNull);
  }

  /** The virtual element that has its component's focus. */
  public @Nullable DescriptionData focusedElement() {
    return top().focusedElement;
  }

  public void focus() {
    component.requestFocus();
    top().moveFocus(parent == null ? null : this);
  }

  /** Runs a handler, and then reports what it changed. */
  void handle(Runnable handler) {
    handler.run();
    top().refresh();
  }

  /** Asks the suppliers again, including those of its virtual elements, and reports changes. */
  public void refresh() {
    publish();
    List.copyOf(elements).forEach(DescriptionData::refresh);
  }

  /** Asks its own suppliers again, and reports changes. */
  public void publish() {
    AccessibleContext stock = context().base;
    if (stock != null && label != null) {
      stock.setAccessibleName(label.get());
    }
    if (stock != null && hint != null) {
      stock.setAccessibleDescription(hint.get());
    }
    context().notifier.reportChanges();
    post(null, "");
  }

  /** Notifies listeners in this JVM. */
  public void post(@Nullable NotificationKind kind, String detail) {
    new DescriptionEvent(kind, this, detail).send();
  }

  /** Notifies the platform's bridge, which listens on whichever context it was handed. */
  public void fire(String property, @Nullable Object before, @Nullable Object after) {
    AccessibleContext stock = context().base;
    (stock == null || isExposed() ? context() : stock).firePropertyChange(property, before, after);
  }

  private DescriptionData top() {
    return parent == null ? this : parent.top();
  }

  private void moveFocus(@Nullable DescriptionData next) {
    DescriptionData last = focusedElement;
    if (last == next) {
      return;
    }
    focusedElement = next;
    if (last != null) {
      last.onFocusLost.run();
      last.publish();
    }
    if (next != null) {
      next.onFocusGained.run();
      next.publish();
      next.post(NotificationKind.FOCUSED_ELEMENT_CHANGED, "");
      fire(AccessibleContext.ACCESSIBLE_ACTIVE_DESCENDANT_PROPERTY, null, next.context());
    }
  }

  /**
   * Follows the focus. It also ties the description to an AWT component, which has no client
   * properties.
   */
  private record FocusFollower(DescriptionData description) implements FocusListener {
    @Override
    public void focusGained(FocusEvent event) {
      description.handle(description.onFocusGained);
    }

    @Override
    public void focusLost(FocusEvent event) {
      if (!event.isTemporary()) {
        description.moveFocus(null);
      }
      description.handle(description.onFocusLost);
    }
  }
}
