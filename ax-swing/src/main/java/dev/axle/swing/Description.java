package dev.axle.swing;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.axle.model.Action;
import dev.axle.model.Direction;
import dev.axle.model.NotificationKind;
import dev.axle.swing.internal.describe.AccessibleWrapper;
import dev.axle.swing.internal.describe.DescriptionData;
import dev.axle.swing.internal.describe.NumericRange;
import dev.axle.swing.internal.describe.PaintedLine;
import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRelation;
import javax.accessibility.AccessibleRelationSet;
import javax.swing.JComponent;
import javax.swing.JLabel;

/**
 * What assistive technology is told about a component, or about a virtual element that it paints.
 * Like the component, it is used on the event thread, where its suppliers and handlers run too.
 * Suppliers are asked on each read. Rectangles and points are in the component's coordinates. Each
 * setter replaces what it said before, and throws {@code NullPointerException} for null.
 */
public final class Description {
  private final DescriptionData data;

  Description(DescriptionData data) {
    this.data = data;
  }

  /** Its name, such as "Zoom in": an element's {@code title}. */
  public Description label(String label) {
    return label(constant(label));
  }

  /** The same, for a name that changes. */
  public Description label(Supplier<String> label) {
    data.label = requireNonNull(label);
    return changed();
  }

  /** What using it does: an element's {@code help} and {@code description}. */
  public Description hint(String hint) {
    return hint(constant(hint));
  }

  /** The same, for a hint that changes. */
  public Description hint(Supplier<String> hint) {
    data.hint = requireNonNull(hint);
    return changed();
  }

  /** Its value in words, such as "3 of 5 stars". */
  public Description value(String value) {
    return value(constant(value));
  }

  /** The same, for a value that changes. */
  public Description value(Supplier<String> value) {
    data.value = requireNonNull(value);
    return changed();
  }

  /**
   * Its value as a number that can only be read.
   *
   * @throws IllegalArgumentException unless {@code min <= max}
   */
  public Description range(double min, double max, DoubleSupplier value) {
    return range(new NumericRange(min, max, requireNonNull(value), null));
  }

  /** The same for a number that can be set. The setter gets only numbers within the range. */
  public Description range(double min, double max, DoubleSupplier value, DoubleConsumer setter) {
    return range(new NumericRange(min, max, requireNonNull(value), requireNonNull(setter)));
  }

  private Description range(NumericRange range) {
    checkArgument(
        range.min() <= range.max(),
        "A range goes from min up to max, not from %s to %s.",
        range.min(),
        range.max());
    data.range = range;
    return changed();
  }

  /** The text that it paints, so that it can be read line by line. */
  public Description lines(Supplier<List<TextLine>> lines) {
    requireNonNull(lines);
    data.lines =
        () -> lines.get().stream().map(line -> new PaintedLine(line.text(), line.frame())).toList();
    return changed();
  }

  /** A name for tests, which no user sees. A component takes it as its {@code getName()}. */
  public Description identifier(String identifier) {
    data.identifier = requireNonNull(identifier);
    if (data.parent == null) {
      data.component.setName(identifier);
    }
    return this;
  }

  /** The language of its words. A component takes it as its {@code getLocale()}. */
  public Description language(Locale language) {
    data.language = requireNonNull(language);
    if (data.parent == null) {
      data.component.setLocale(language);
    }
    return this;
  }

  /** The component whose text names it, when it has no label of its own. */
  public Description labelledBy(JComponent label) {
    checkArgument(label != data.component, "A component cannot label itself. Give it a label.");
    data.labelledBy = requireNonNull(label);
    if (data.parent == null && label instanceof JLabel stock && stock.getLabelFor() == null) {
      stock.setLabelFor(data.component);
    }
    if (data.parent == null && data.component instanceof JComponent swing) {
      // What JLabel.setLabelFor sets; a stock context takes its name from there.
      swing.putClientProperty("labeledBy", label);
    }
    AccessibleRelationSet relations = data.context().getAccessibleRelationSet();
    relations.remove(relations.get(AccessibleRelation.LABELED_BY));
    relations.add(new AccessibleRelation(AccessibleRelation.LABELED_BY, label));
    return changed();
  }

  /** Adds traits. */
  public Description traits(Trait... traits) {
    for (Trait trait : traits) {
      data.traits.put(trait.effect(), () -> true);
    }
    return changed();
  }

  /** Adds a trait that holds only while {@code when} is true. */
  public Description trait(Trait trait, BooleanSupplier when) {
    data.traits.put(trait.effect(), requireNonNull(when));
    return changed();
  }

  /** Whether it and its children are left out of the tree, as decoration should be. */
  public Description hidden(boolean hidden) {
    return hidden(() -> hidden);
  }

  /** The same, for as long as {@code when} is true. */
  public Description hidden(BooleanSupplier when) {
    data.hidden = requireNonNull(when);
    return changed();
  }

  /** Whether its siblings are left out of the tree while it is visible, as under an overlay. */
  public Description modal(boolean modal) {
    data.modal = modal;
    return changed();
  }

  /**
   * The children to read first, in that order; the others follow. Virtual elements come last, in
   * the order in which they were added.
   *
   * @throws IllegalArgumentException if one is no child of the component
   */
  public Description readingOrder(Component... children) {
    for (Component child : children) {
      Container holder =
          child.getParent() instanceof AccessibleWrapper wrapper
              ? wrapper.getParent()
              : child.getParent();
      checkArgument(
          holder == data.component && data.parent == null,
          "This %s is no child of the described component. Add it first.",
          child.getClass().getName());
    }
    data.readingOrder = List.of(children);
    return changed();
  }

  /** Where it is. Without one, a virtual element covers its parent. */
  public Description frame(Rectangle frame) {
    return frame(constant(new Rectangle(frame)));
  }

  /** The same, for a frame that changes. */
  public Description frame(Supplier<Rectangle> frame) {
    data.frame = requireNonNull(frame);
    return this;
  }

  /** Where to click it, if not in the middle. Without a handler, pressing it clicks there. */
  public Description activationPoint(Point point) {
    return activationPoint(constant(new Point(point)));
  }

  /** The same, for a point that changes. */
  public Description activationPoint(Supplier<Point> point) {
    data.activationPoint = requireNonNull(point);
    return this;
  }

  /** Handles {@code press}. */
  public Description onActivate(Runnable handler) {
    return on(Action.PRESS, handler);
  }

  /** Handles {@code increment}. */
  public Description onIncrement(Runnable handler) {
    return on(Action.INCREMENT, handler);
  }

  /** Handles {@code decrement}. */
  public Description onDecrement(Runnable handler) {
    return on(Action.DECREMENT, handler);
  }

  /** Handles {@code cancel}: the wish to leave or dismiss it. */
  public Description onEscape(Runnable handler) {
    return on(Action.CANCEL, handler);
  }

  /** Handles the wish to scroll one page that way. */
  public Description onScroll(Direction direction, Runnable handler) {
    return on(Action.scroll(direction), handler);
  }

  /**
   * Offers an action under a name that users hear.
   *
   * @throws IllegalArgumentException if the name is blank
   */
  public Description action(String name, Runnable handler) {
    checkArgument(!name.isBlank(), "An action needs a name.");
    return on(Action.custom(name), handler);
  }

  /** Runs when it takes the focus. */
  public Description onFocusGained(Runnable handler) {
    data.onFocusGained = requireNonNull(handler);
    return this;
  }

  /** Runs when it loses the focus. */
  public Description onFocusLost(Runnable handler) {
    data.onFocusLost = requireNonNull(handler);
    return this;
  }

  /**
   * Adds a virtual element, for something that the component paints, and returns its description.
   */
  public Description addElement() {
    return new Description(data.addElement());
  }

  /** Removes one of its virtual elements; nothing happens for any other description. */
  public void removeElement(Description element) {
    data.remove(element.data);
  }

  /** Removes all its virtual elements. */
  public void clearElements() {
    Lists.reverse(List.copyOf(data.elements)).forEach(data::remove);
  }

  /**
   * Moves the focus to it. Call this on a virtual element when arrow keys reach what it stands for.
   */
  public void focus() {
    data.focus();
  }

  /**
   * Asks the suppliers again, those of its virtual elements too, and tells listeners what has
   * changed. This happens by itself after a handler, and when the focus comes or goes.
   */
  public void refresh() {
    data.refresh();
  }

  /** Posts {@code announcement}: something for a screen reader to say. */
  public void announce(String text) {
    data.post(NotificationKind.ANNOUNCEMENT, requireNonNull(text));
  }

  /** Posts {@code layout_changed}: its parts have moved, come or gone. */
  public void layoutChanged() {
    redrawn(NotificationKind.LAYOUT_CHANGED, "");
  }

  /** Posts {@code screen_changed}: it shows something else altogether. */
  public void screenChanged() {
    data.fire(AccessibleContext.ACCESSIBLE_INVALIDATE_CHILDREN, null, data.context());
    redrawn(NotificationKind.custom("screen_changed"), "");
  }

  /** Posts {@code page_scrolled}, with where it is now, such as "Page 2 of 5". */
  public void pageScrolled(String position) {
    redrawn(NotificationKind.custom("page_scrolled"), requireNonNull(position));
  }

  /**
   * Posts a notification of the application's own.
   *
   * @throws IllegalArgumentException if the name is blank
   */
  public void post(String name, String detail) {
    checkArgument(!name.isBlank(), "A notification needs a name.");
    data.post(NotificationKind.custom(name), requireNonNull(detail));
  }

  private void redrawn(NotificationKind kind, String detail) {
    data.refresh();
    data.fire(AccessibleContext.ACCESSIBLE_VISIBLE_DATA_PROPERTY, false, true);
    data.post(kind, detail);
  }

  private Description on(Action action, Runnable handler) {
    data.handlers.put(action, requireNonNull(handler));
    return this;
  }

  private Description changed() {
    data.publish();
    return this;
  }

  private static <T> Supplier<T> constant(T value) {
    requireNonNull(value);
    return () -> value;
  }
}
