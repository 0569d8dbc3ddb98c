package dev.axle.swing.internal.describe;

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

/** All that has been said about a component, or about a virtual element that it paints. */
public final class Facts {
  private static final String KEY = "dev.axle.swing.facts";

  public final Component component;

  /** Null for the component itself. */
  public final @Nullable Facts parent;

  public final List<Facts> elements = new ArrayList<>();
  public final Map<Mark, BooleanSupplier> traits =
      new TreeMap<>(Comparator.comparingInt(Mark::rank));
  public final Map<Action, Runnable> handlers = new LinkedHashMap<>();
  public @Nullable Supplier<String> label;
  public @Nullable Supplier<String> hint;
  public @Nullable Supplier<String> value;
  public @Nullable Range range;
  public @Nullable Supplier<List<Line>> lines;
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
  private @Nullable Facts focusedElement;
  private boolean removed;

  private Facts(Component component, @Nullable Facts parent) {
    this.component = component;
    this.parent = parent;
  }

  /** Null unless the component has been described. */
  public static @Nullable Facts find(Component component) {
    if (component instanceof JComponent swing) {
      return (Facts) swing.getClientProperty(KEY);
    }
    for (FocusListener listener : component.getFocusListeners()) {
      if (listener instanceof Keeper keeper) {
        return keeper.facts;
      }
    }
    return null;
  }

  public static Facts of(Component component) {
    Facts facts = find(component);
    if (facts == null) {
      facts = new Facts(component, null);
      component.addFocusListener(new Keeper(facts));
      if (component instanceof JComponent swing) {
        swing.putClientProperty(KEY, facts);
      }
    }
    return facts;
  }

  public Facts addElement() {
    Facts element = new Facts(component, this);
    elements.add(element);
    fire(AccessibleContext.ACCESSIBLE_CHILD_PROPERTY, null, element.context());
    post(null, "");
    return element;
  }

  public void remove(Facts element) {
    if (element.parent != this || element.removed) {
      return;
    }
    // The bridge asks for the child's index, so it hears before the child goes.
    fire(AccessibleContext.ACCESSIBLE_CHILD_PROPERTY, element.context(), null);
    elements.remove(element);
    element.removed = true;
    Facts focused = top().focusedElement;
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

  /** Its context, which leaves to {@code base} what has not been described. */
  public DescribedContext over(@Nullable AccessibleContext base) {
    if (context == null) {
      context = new DescribedContext(this, base);
    }
    return context;
  }

  public List<Mark> marks() {
    List<Mark> marks = new ArrayList<>();
    traits.forEach(
        (mark, when) -> {
          if (when.getAsBoolean()) {
            marks.add(mark);
          }
        });
    return marks;
  }

  /** The role that its traits give it. */
  public @Nullable Role role() {
    return marks().stream().map(Mark::role).filter(Objects::nonNull).findFirst().orElse(null);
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
    return component.getParent() instanceof Wrapper
        || (component instanceof Accessible
            && component.getAccessibleContext() instanceof DescribedContext);
  }

  /** Whether it says anything that a stock context cannot hold. */
  public boolean needsExposing() {
    return !(component instanceof Accessible)
        || !(elements.isEmpty() && traits.isEmpty() && handlers.isEmpty() && readingOrder.isEmpty())
        || modal
        || Stream.of(value, range, lines, frame).anyMatch(Objects::nonNull);
  }

  /** The virtual element that has its component's focus. */
  public @Nullable Facts focusedElement() {
    return top().focusedElement;
  }

  public void focus() {
    component.requestFocus();
    top().moveFocus(parent == null ? null : this);
  }

  /** Runs a handler, and then tells what it changed. */
  void handle(Runnable handler) {
    handler.run();
    top().refresh();
  }

  /** Asks the suppliers again, its virtual elements' too, and tells what has changed. */
  public void refresh() {
    publish();
    List.copyOf(elements).forEach(Facts::refresh);
  }

  /** The same for itself alone. */
  public void publish() {
    AccessibleContext stock = context().base;
    if (stock != null && label != null) {
      stock.setAccessibleName(label.get());
    }
    if (stock != null && hint != null) {
      stock.setAccessibleDescription(hint.get());
    }
    context().announcer.tellChanges();
    post(null, "");
  }

  /** Tells listeners in this JVM. */
  public void post(@Nullable NotificationKind kind, String detail) {
    new Post(kind, this, detail).send();
  }

  /** Tells the platform's bridge, which listens on whichever context it was handed. */
  public void fire(String property, @Nullable Object before, @Nullable Object after) {
    AccessibleContext stock = context().base;
    (stock == null || isExposed() ? context() : stock).firePropertyChange(property, before, after);
  }

  private Facts top() {
    return parent == null ? this : parent.top();
  }

  private void moveFocus(@Nullable Facts next) {
    Facts last = focusedElement;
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

  /** Follows the focus; and ties the facts to an AWT component, which has no client properties. */
  private record Keeper(Facts facts) implements FocusListener {
    @Override
    public void focusGained(FocusEvent event) {
      facts.handle(facts.onFocusGained);
    }

    @Override
    public void focusLost(FocusEvent event) {
      if (!event.isTemporary()) {
        facts.moveFocus(null);
      }
      facts.handle(facts.onFocusLost);
    }
  }
}
