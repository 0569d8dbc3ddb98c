package dev.axle.model;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A live handle on one object in an application. Reads are fresh and nothing here waits for an
 * element; a locator does. Handles on the same object are equal, and are safe to share between
 * threads. Only Axle implements this interface.
 *
 * <p>Any call can throw {@link NotRespondingException}. Once the object has gone, {@code equals},
 * {@code toString}, {@link #exists}, {@link #pid}, {@link #role} and {@link #title} still work, and
 * the others throw {@link ElementGoneException}.
 */
public interface Element extends Target {
  /** Its most specific role; once it has gone, the one last seen. */
  Role role();

  /** Its accessible name, or an empty string; once it has gone, the one last seen. */
  String title();

  /** What it says: its value if that is text and not empty, otherwise its title. */
  String text();

  /** Whether the object is still there. */
  boolean exists();

  /** The process id of its application. */
  long pid();

  /** The toolkit that draws it, such as {@code GTK 3} or {@code Chromium}. */
  String toolkit();

  /**
   * Reads an attribute.
   *
   * @throws UnsupportedException if it has no value for it
   */
  <T> T get(Attribute<T> attribute);

  /**
   * Reads a parameterized attribute.
   *
   * @throws UnsupportedException if it has no value for it at that parameter
   */
  default <P, T> T get(ParameterizedAttribute<P, T> attribute, P parameter) {
    return get(attribute.at(parameter));
  }

  /** Reads an attribute; empty if it has no value for it. */
  <T> Optional<T> getOptional(Attribute<T> attribute);

  /** Reads several attributes in one batch. Those without a value are left out. */
  Map<Attribute<?>, Object> getAll(Collection<? extends Attribute<?>> attributes);

  /**
   * The known attribute of that name, or the toolkit's own that this element has.
   *
   * @throws SyntaxException with the nearest names, if there is none
   */
  Attribute<?> attribute(String name);

  /** The attributes that it has, the toolkit's own included. */
  List<Attribute<?>> attributes();

  /** The parameterized attributes that it has. */
  List<ParameterizedAttribute<?, ?>> parameterizedAttributes();

  /** The actions that it offers. */
  List<Action> actions();

  /**
   * The known action of that name, or another that this element offers.
   *
   * @throws SyntaxException with the nearest names, if there is none
   */
  Action action(String name);

  /** The notifications that it is likely to send. */
  List<NotificationKind> notifications();

  /** Whether it has the attribute, with or without a value. */
  default boolean has(Attribute<?> attribute) {
    return attributes().contains(attribute) || getOptional(attribute).isPresent();
  }

  /** Whether it has a value for the attribute, other than an empty string. */
  default boolean hasValue(Attribute<?> attribute) {
    return getOptional(attribute).filter(value -> !value.equals("")).isPresent();
  }

  /** Whether the attribute can be set. */
  boolean isWritable(Attribute<?> attribute);

  /**
   * Sets an attribute. Text given for a value that is a number or a state is converted.
   *
   * @throws UnsupportedException if the attribute is read-only, or the toolkit cannot set it
   * @throws IllegalArgumentException if the value is of the wrong kind or out of range
   */
  <T> void set(Attribute<T> attribute, T value);

  /**
   * Performs an action.
   *
   * @throws UnsupportedException if it does not offer the action, or is not enabled
   */
  void perform(Action action);

  /** Its parent; empty for an application. */
  default Optional<Element> parent() {
    return getOptional(Attribute.PARENT);
  }

  /** Its children. Of over 10,000, only those on the screen. */
  default List<Element> children() {
    return get(Attribute.CHILDREN);
  }

  /** How many children it has, without listing them. */
  int childCount();

  /**
   * One child, counted from 0, without listing the rest.
   *
   * @throws NoMatchException if it has no such child
   */
  Element child(int index);

  /** Its parent, that one's parent, and so on up to the application. */
  List<Element> ancestors();

  /** The application that it belongs to. */
  Element application();

  /** The way down to it, such as {@code application "Mail" > standard_window "Inbox" > toolbar}. */
  String path();

  /** Its position among those children of its parent that have its role, counted from 0. */
  int indexAmongSiblings();

  /** Whether {@code other} is another child of its parent. */
  default boolean isSiblingOf(Element other) {
    Optional<Element> parent = parent();
    return !equals(other) && parent.isPresent() && parent.equals(other.parent());
  }

  /**
   * The cell of this row in the column with that header.
   *
   * @throws NoMatchException with the headers that there are, if none fits
   * @throws UnsupportedException if this is no row of a table
   */
  Element cellInColumn(String header);

  /**
   * Its frame, clipped by the scroll areas, the window and the screen; empty if none of it shows.
   */
  Rect visibleFrame();

  /** Whether it, or one of its descendants, is what a click at that point would hit. */
  boolean isVisibleAt(Point point);

  /**
   * The centre of its visible part, or the activation point that it declares.
   *
   * @throws UnsupportedException if none of it is visible
   */
  @Override
  Point point();

  /**
   * The first descendant that fits, breadth first; one that is showing wins over one that is not.
   *
   * @throws NoMatchException with the nearest elements, if none fits; or if a second fits a strict
   *     query
   * @throws LimitException in a tree over 2,000 deep or of over 1,000,000 elements
   */
  Element search(Query query);

  /** The same, but empty if none fits. */
  Optional<Element> searchOptional(Query query);

  /** All descendants that fit, breadth first. */
  List<Element> searchAll(Query query);

  /** A copy of its subtree with {@link Snapshot#DEFAULT_ATTRIBUTES}. */
  default Snapshot snapshot() {
    return snapshot(Snapshot.DEFAULT_ATTRIBUTES, Integer.MAX_VALUE);
  }

  /** A copy of its subtree, {@code depth} levels down, with those attributes and the role. */
  Snapshot snapshot(Collection<? extends Attribute<?>> attributes, int depth);

  /**
   * What the accessibility doctor's standard rules find in it and in what is showing inside it. For
   * other rules, a baseline or a report, use {@code dev.axle.model.audit.Doctor}.
   */
  List<Finding> audit();

  /**
   * Starts to hold its notifications of those kinds; on an application, those of all its elements.
   * The predicate runs on the thread that waits.
   */
  Subscription subscribe(Set<NotificationKind> kinds, Predicate<? super Notification> filter);

  /** The same for one kind, unfiltered. */
  default Subscription subscribe(NotificationKind kind) {
    return subscribe(Set.of(kind), notification -> true);
  }

  /**
   * Subscribes, runs {@code cause}, and waits 10 s for the notification.
   *
   * @throws WaitTimeoutException if none comes
   */
  default Notification awaitNotification(NotificationKind kind, Runnable cause) {
    return awaitNotification(kind, notification -> true, Subscription.DEFAULT_TIMEOUT, cause);
  }

  /** The same with a filter and a timeout. */
  default Notification awaitNotification(
      NotificationKind kind,
      Predicate<? super Notification> filter,
      Duration timeout,
      Runnable cause) {
    try (Subscription subscription = subscribe(Set.of(kind), filter)) {
      cause.run();
      return subscription.await(timeout);
    }
  }

  /**
   * Calls a listener with each notification, in order, on a thread of its own. One that falls
   * 10,000 behind gets {@link NotificationKind#OVERFLOW}; one that throws is logged and called
   * again.
   */
  Registration listen(Set<NotificationKind> kinds, Consumer<? super Notification> listener);

  /** Calls a listener once, when the object has gone. */
  Registration onGone(Runnable listener);

  /**
   * The attribute's current value and then each change. It completes when the object goes or its
   * desktop closes; cancelling unregisters. A slow subscriber gets the latest value, not a backlog.
   */
  <T> Flow.Publisher<T> watch(Attribute<T> attribute);

  /** The same for a listener. */
  <T> Registration watch(Attribute<T> attribute, Consumer<? super T> listener);

  /**
   * Its notifications as a stream that completes when its application ends or its desktop closes.
   */
  Flow.Publisher<Notification> watch(Set<NotificationKind> kinds);
}
