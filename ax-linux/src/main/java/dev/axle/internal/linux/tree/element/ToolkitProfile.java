package dev.axle.internal.linux.tree.element;

import dev.axle.internal.linux.protocol.AppConnection;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.model.NotificationKind;
import dev.axle.model.Role;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How to work with one toolkit at one version: the class of its widgets, and the policies that hold
 * for a whole application.
 *
 * <p>A profile has no state of its own. What it learns of an application goes into {@link
 * AtSpiApplication#state}.
 */
public interface ToolkitProfile {
  /** When a walk that meets a wide container calls {@link #prefetchTree}. */
  enum PrefetchTiming {
    /** Before it lists the container, for a toolkit in which listing costs much. */
    BEFORE_LISTING,
    /**
     * After it has listed the container. GTK 4 caches an object only once it has been listed, and a
     * browser's role index may make the prefetch needless.
     */
    AFTER_LISTING
  }

  /** The toolkit's name for people, such as {@code GTK 3}. */
  String name();

  Widget newWidget(AppView view, RemoteObject raw);

  /** Runs once, before anything else is asked of the application. */
  void connect(AppView view);

  /**
   * Reads much of the tree into the view in a call or two, if that is accurate and quicker than
   * asking each object. Returns how many objects it read.
   */
  int prefetchTree(AppView view);

  PrefetchTiming prefetchTiming();

  /** All objects that may have that role; empty if it takes a walk to find them. */
  Optional<List<ObjectRef>> candidates(AppView view, Role role);

  /** Whether a new object can get the address of one that has gone. */
  boolean reusesAddresses();

  /** Whether a secure field may pass for a plain one as long as it is empty. */
  boolean hidesEmptySecureFields();

  /** How far its events can be relied on to repeat a search without a whole walk. */
  EventReliability eventReliability();

  /** Whether it sends one event many times in a row, so that the copies say nothing. */
  boolean repeatsEvents();

  /** The notifications that the toolkit does not always send, so that Axle polls for them. */
  Set<NotificationKind> polledKinds();

  /** What a user would call the application's windows. */
  List<AtSpiElement> windows(AppView view);

  /** The one of its {@link #windows} that has the keyboard focus. */
  @Nullable AtSpiElement focusedWindow(AppView view);

  /** Why searches may find nothing in the application, with the cure. */
  Optional<String> explainMissingTree(AppView view);

  /** How long after the last key a field's list of completions opens. */
  default Duration completionDelay() {
    return Duration.ZERO;
  }

  /** Follows a click on an object, for a toolkit that may handle a later key before the click. */
  default void awaitPointerInput(AppConnection connection, ObjectRef clicked) {}
}
