package dev.axle.model.internal.backend;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Match;
import dev.axle.model.NotificationKind;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Registration;
import dev.axle.model.Snapshot;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One application's tree, the same on every toolkit: device pixels, UTF-16 ranges, and tables whose
 * children include rows that hold the cells. It is safe under many threads, honours interrupts, and
 * throws the model's exceptions: {@code ElementGoneException} from a call on one node that has
 * gone, and {@code UnsupportedException}, naming the toolkit, when the toolkit cannot do what is
 * asked.
 */
public interface Backend extends TreeReader {
  /** The application. */
  Node root();

  long pid();

  /** Such as {@code GTK 3}, {@code Qt 6}, {@code Swing} or {@code Firefox}. */
  String toolkit();

  /** The toolkit that draws one node. That of an embedded view is not the application's. */
  default String toolkitOf(Node node) {
    return toolkit();
  }

  /** How long a call waits for the application before it is "not responding". */
  void setTimeout(Duration timeout);

  /**
   * A reader for one breadth-first walk under {@code root}, used by one thread and then dropped. It
   * may answer from a copy of the tree taken now, or from one that events have kept true.
   *
   * @param likely the attributes that the walk may ask for
   */
  default TreeReader walk(Node root, Set<Attribute<?>> likely) {
    return this;
  }

  /** Empty if the toolkit's events cannot be relied on, so that every search walks the tree. */
  default Optional<ChangeJournal> journal() {
    return Optional.empty();
  }

  /** Cheap; false once the node or its application has gone. */
  boolean exists(Node node);

  int childCount(Node node);

  @Nullable Node childAt(Node node, int index);

  Capabilities capabilities(Node node);

  /**
   * Sets an attribute that {@link #capabilities} calls writable, by real input if need be. For
   * {@code value} the model passes the kind that the node has: text (also a pop-up's item, by its
   * title), a {@code Double} within range, or a {@code Boolean}. Windows move, resize and minimize
   * through {@code position}, {@code size} and {@code minimized}.
   */
  void write(Node node, Attribute<?> attribute, Object value);

  /**
   * Performs an action by its name, by real input if need be. It returns even if the action opens a
   * modal dialog. {@code raise} returns once the node's window is in front and has the focus.
   */
  void perform(Node node, Action action);

  /** Closes any menu, completion list or tool tip that would swallow a click on that node. */
  default void clearWayTo(Node node) {}

  /** Follows a click on that node, which may have gone, and waits until no key can overtake it. */
  default void awaitPointerInput(Node node) {}

  /** The deepest node that a click there would hit; null if another application's window would. */
  @Nullable Node nodeAt(Point point);

  /** The part of an area that is on the screen, where the pointer can reach it. */
  default Rect onScreen(Rect area) {
    return area;
  }

  /**
   * Why the screen does not show the node's window in that area, such as {@code is minimized}.
   * Empty if it does.
   */
  default Optional<String> occlusion(Node node, Rect area) {
    return Optional.empty();
  }

  /**
   * Reports the whole application's events of those kinds, from before this returns until closed.
   * The listener does not block and does not call the back end. {@code application_terminated},
   * from the root, also comes when the desktop is lost.
   */
  Registration listen(Set<NotificationKind> kinds, Consumer<BackendEvent> listener);

  /** Like {@link #listen}, for anything that may change the answer of a search or a read. */
  default Registration onChange(Runnable listener) {
    return listen(Set.copyOf(NotificationKind.values()), event -> listener.run());
  }

  /**
   * Whether {@link #write} makes sure itself that this node has taken a text. It may then show it
   * in another form, or in another place of a sorted table.
   */
  default boolean checksText(Node node) {
    return false;
  }

  /** Whether writing that text as the node's {@code selected_text} takes no real keys. */
  default boolean insertsText(Node node, String text) {
    return false;
  }

  /** Whether a list or a table is known to have rows that are not in the tree now. */
  default boolean holdsMoreRows(Node list) {
    return false;
  }

  /**
   * Scrolls through the rows of a list or a table that are not in the tree, until {@code found}
   * holds. Returns false if it never does.
   *
   * @param text what the wanted row says, if that is known; it only makes the way shorter
   */
  default boolean pageThrough(Node list, @Nullable Match text, BooleanSupplier found) {
    return false;
  }

  /** Whether a secure field may pass for a plain one as long as it is empty. */
  default boolean hidesEmptySecureFields() {
    return false;
  }

  /** Why searches may find nothing here, with the cure: a browser started without its flag. */
  default Optional<String> explainMissingTree() {
    return Optional.empty();
  }

  /** The title and frame of each window that is on the screen, but does not show in the tree. */
  default List<Snapshot> unlistedWindows() {
    return List.of();
  }
}
