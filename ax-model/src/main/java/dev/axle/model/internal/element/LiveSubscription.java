package dev.axle.model.internal.element;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.axle.model.NotificationKind.APPLICATION_TERMINATED;
import static dev.axle.model.NotificationKind.OVERFLOW;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Sets;
import dev.axle.model.Element;
import dev.axle.model.ElementGoneException;
import dev.axle.model.LimitException;
import dev.axle.model.Notification;
import dev.axle.model.NotificationKind;
import dev.axle.model.Registration;
import dev.axle.model.Subscription;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.backend.Backend;
import dev.axle.model.internal.backend.BackendEvent;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Holds the notifications of an element, an application or a whole desktop. */
public final class LiveSubscription implements Subscription, Feed<Notification> {
  private static final Duration DESKTOP_CHECK = Duration.ofMillis(250);

  private final BoundedEventQueue queue = new BoundedEventQueue();
  private final ElementRegistry elements;
  private final Set<NotificationKind> kinds;
  private final Predicate<? super Notification> filter;
  private final @Nullable Element source;
  private final Function<Consumer<BackendEvent>, Registration> register;
  private final Registration registration;
  private volatile boolean ended;

  private LiveSubscription(
      ElementRegistry elements,
      @Nullable Element source,
      Set<NotificationKind> kinds,
      Predicate<? super Notification> filter,
      Function<Consumer<BackendEvent>, Registration> register) {
    checkArgument(!kinds.isEmpty(), "Name at least one kind of notification.");
    this.elements = elements;
    this.source = source;
    this.kinds = Set.copyOf(kinds);
    this.filter = filter;
    this.register = register;
    BoundedEventQueue held = queue;
    Registration events = register.apply(held::put);
    this.registration =
        elements.keep(
            () -> {
              held.close();
              events.close();
            });
  }

  /** For events that belong to no one application. */
  public static LiveSubscription ofDesktop(
      ElementRegistry elements,
      Set<NotificationKind> kinds,
      Predicate<? super Notification> filter,
      Function<Consumer<BackendEvent>, Registration> register) {
    return new LiveSubscription(elements, null, kinds, filter, register);
  }

  static LiveSubscription of(
      LiveElement element, Set<NotificationKind> kinds, Predicate<? super Notification> filter) {
    Backend backend = element.backend();
    boolean receivesAll = element.node.equals(backend.root());
    Set<NotificationKind> listenedKinds =
        Set.copyOf(Sets.union(kinds, Set.of(APPLICATION_TERMINATED)));
    return new LiveSubscription(
        element.elements,
        element,
        kinds,
        filter,
        sink ->
            backend.listen(
                listenedKinds,
                event -> {
                  if (receivesAll
                      || event.sender().equals(element.node)
                      || event.kind().equals(APPLICATION_TERMINATED)) {
                    sink.accept(event);
                  }
                }));
  }

  @Override
  public Notification await(Duration timeout) {
    Deadline deadline = Deadline.after(timeout);
    Notification next = next(deadline).orElseThrow(() -> nothingCame(deadline));
    if (next.kind().equals(OVERFLOW)) {
      throw new LimitException(
          "A subscription holds 10,000 notifications, and %s more were lost. Take them sooner, or subscribe to fewer kinds."
              .formatted(next.detail()));
    }
    return next;
  }

  /** Calls a listener from a thread of its own, until the result is closed. */
  public Registration deliverTo(Consumer<? super Notification> listener) {
    return ListenerThread.listen(elements, this, listener);
  }

  @Override
  public void forEach(Consumer<? super Notification> consumer) {
    Deadline never = Deadline.after(Duration.ofSeconds(Long.MAX_VALUE));
    try {
      while (!ended) {
        next(never).ifPresent(consumer);
      }
    } catch (IllegalStateException failure) {
      if (!queue.isClosed()) {
        throw failure;
      }
    }
  }

  /** Empty at the deadline, and once the application has ended. */
  private Optional<Notification> next(Deadline deadline) {
    // Held notifications count even after the deadline, but a flood of unwanted ones must not hold
    // us.
    int overtime = BoundedEventQueue.CAPACITY;
    while (!ended && (!deadline.hasPassed() || overtime-- > 0)) {
      BackendEvent event = take(deadline).orElse(null);
      if (event == null) {
        break;
      }
      ended = source != null && event.kind().equals(APPLICATION_TERMINATED);
      var notification =
          new Notification(event.kind(), elements.wrap(event.sender()), event.detail());
      if (event.kind().equals(OVERFLOW) || (kinds.contains(event.kind()) && counts(notification))) {
        return Optional.of(notification);
      }
    }
    return Optional.empty();
  }

  /** A lost desktop leaves no sender for a last event, but registering with it again fails. */
  private Optional<BackendEvent> take(Deadline deadline) {
    while (source == null && deadline.remaining().compareTo(DESKTOP_CHECK) > 0) {
      Optional<BackendEvent> event = queue.take(Deadline.after(DESKTOP_CHECK));
      if (event.isPresent()) {
        return event;
      }
      register.apply(ignored -> {}).close();
    }
    return queue.take(deadline);
  }

  private boolean counts(Notification notification) {
    try {
      return filter.test(notification);
    } catch (ElementGoneException senderHasGone) {
      return false;
    }
  }

  private RuntimeException nothingCame(Deadline deadline) {
    String awaited = kinds.stream().map(NotificationKind::name).sorted().collect(joining(" or "));
    if (ended) {
      return new ElementGoneException("The application ended before " + awaited + " came.");
    }
    return new WaitTimeoutException(
        WaitTimeoutException.Reason.NO_NOTIFICATION,
        "No %s came from %s within %s. `ax watch APP` shows what an application sends."
            .formatted(
                awaited,
                source == null ? "the desktop" : LiveElement.of(source).label(),
                deadline));
  }

  @Override
  public void close() {
    registration.close();
  }
}
