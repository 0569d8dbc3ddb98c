package dev.axle.internal.linux.launch;

import com.google.common.collect.Lists;
import dev.axle.internal.linux.process.ProcessTree;
import dev.axle.internal.linux.process.Processes;
import dev.axle.internal.linux.session.Session;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.ElementGoneException;
import dev.axle.model.NotificationKind;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Registration;
import dev.axle.model.Role;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.VerbDeadline;
import dev.axle.model.internal.backend.AttributeBatch;
import dev.axle.model.internal.backend.Backend;
import dev.axle.model.internal.backend.BackendEvent;
import dev.axle.model.internal.backend.Capabilities;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the tree of a program that has none. The root has no children. Its {@code
 * main_window} is what the display server knows of the front window, which is enough for keys and
 * screenshots.
 */
final class TreelessBackend implements Backend {
  private static final Duration TIME_FOR_A_WINDOW = Duration.ofSeconds(5);
  private static final int ROOT_ID = 0;

  /** The application, or else the window with that id. */
  private record PlainNode(TreelessBackend backend, int id) implements Node {
    @Override
    public @Nullable Object lastSeen(Attribute<?> attribute) {
      if (attribute.equals(Attribute.ROLE)) {
        return id == ROOT_ID ? Role.APPLICATION : Role.WINDOW;
      }
      return id == ROOT_ID && attribute.equals(Attribute.TITLE) ? backend.name : null;
    }
  }

  private final String name;
  private final ProcessHandle process;
  private final ProcessTree processes;
  private final Session session;
  private volatile @Nullable Duration timeout;

  TreelessBackend(String name, ProcessHandle process, ProcessTree processes, Session session) {
    this.name = name;
    this.process = process;
    this.processes = processes;
    this.session = session;
  }

  @Override
  public Node root() {
    return new PlainNode(this, ROOT_ID);
  }

  @Override
  public long pid() {
    return process.pid();
  }

  @Override
  public String toolkit() {
    return "an unknown toolkit";
  }

  @Override
  public void setTimeout(Duration timeout) {
    this.timeout = timeout;
  }

  /** Passes the messaging timeout on to the tree that takes this one's place. */
  void handOverTo(Backend tree) {
    Optional.ofNullable(timeout).ifPresent(tree::setTimeout);
  }

  @Override
  public AttributeBatch read(List<? extends Node> nodes, List<Attribute<?>> attributes) {
    requireRunning();
    AttributeBatch batch = new AttributeBatch(nodes.size(), attributes);
    for (int i = 0; i < nodes.size(); i++) {
      Map<Attribute<?>, Object> values = valuesOf(nodes.get(i));
      if (values.isEmpty()) {
        batch.markGone(i);
      }
      for (Attribute<?> attribute : attributes) {
        batch.set(i, attribute, values.get(attribute));
      }
    }
    return batch;
  }

  @Override
  public List<ChildList> children(List<? extends Node> nodes) {
    requireRunning();
    return Collections.nCopies(nodes.size(), ChildList.NONE);
  }

  @Override
  public boolean exists(Node node) {
    return Processes.isRunning(process) && !valuesOf(node).isEmpty();
  }

  @Override
  public int childCount(Node node) {
    return 0;
  }

  @Override
  public @Nullable Node childAt(Node node, int index) {
    return null;
  }

  @Override
  public Capabilities capabilities(Node node) {
    return new Capabilities(List.copyOf(valuesOf(node).keySet()), Set.of(), List.of());
  }

  @Override
  public void write(Node node, Attribute<?> attribute, Object value) {
    throw needsTree("set its " + attribute);
  }

  @Override
  public void perform(Node node, Action action) {
    if (!action.equals(Action.RAISE)) {
      throw needsTree("perform " + action);
    }
    int id = ((PlainNode) node).id();
    session
        .windows()
        .activate(id == ROOT_ID ? awaitWindow(VerbDeadline.orAfter(TIME_FOR_A_WINDOW)).id() : id);
  }

  @Override
  public @Nullable Node nodeAt(Point point) {
    return session
        .windows()
        .topAt(point)
        .filter(this::isOwn)
        .map(window -> new PlainNode(this, window.id()))
        .orElse(null);
  }

  /** Why the screen does not show the node's window in that area. Empty if it does. */
  @Override
  public Optional<String> occlusion(Node node, Rect area) {
    List<WindowInfo> all = session.windows().stacking();
    Optional<WindowInfo> own = windowOf(node, all).filter(WindowInfo::isShowing);
    if (own.isEmpty()) {
      return Optional.of("is not on the screen");
    }
    return all.subList(all.indexOf(own.get()) + 1, all.size()).stream()
        .filter(above -> above.isShowing() && !processes.contains(above.pid()))
        .filter(above -> !above.isPopUp() && !above.frame().intersection(area).isEmpty())
        .findFirst()
        .map(above -> "is covered by the " + above);
  }

  /** Without a tree there are no events. Waits notice a change by polling. */
  @Override
  public Registration listen(Set<NotificationKind> kinds, Consumer<BackendEvent> listener) {
    return () -> {};
  }

  @Override
  public Optional<String> explainMissingTree() {
    return Optional.of(name + " has shown no accessibility tree so far.");
  }

  WindowInfo awaitWindow(Deadline deadline) {
    return session
        .windows()
        .await(
            all -> {
              requireRunning();
              return front(all);
            },
            deadline)
        .orElseThrow(
            () ->
                new WaitTimeoutException(
                    "%s has no window after %s. Have it open one, or use the desktop's own keyboard and screenshot."
                        .formatted(name, deadline)));
  }

  /** Empty for a window that has gone. */
  private Map<Attribute<?>, Object> valuesOf(Node node) {
    List<WindowInfo> all = session.listsWindows() ? session.windows().stacking() : List.of();
    Map<Attribute<?>, Object> values = new LinkedHashMap<>();
    if (node.equals(root())) {
      values.put(Attribute.ROLE, Role.APPLICATION);
      values.put(Attribute.TITLE, name);
      front(all).ifPresent(it -> values.put(Attribute.MAIN_WINDOW, new PlainNode(this, it.id())));
    }
    windowOf(node, all)
        .ifPresent(
            window -> {
              values.put(Attribute.ROLE, Role.WINDOW);
              values.put(Attribute.TITLE, window.title());
              values.put(Attribute.FRAME, window.frame());
              values.put(Attribute.SHOWING, window.isShowing());
              values.put(Attribute.PARENT, root());
            });
    return values;
  }

  private static Optional<WindowInfo> windowOf(Node node, List<WindowInfo> all) {
    return all.stream().filter(window -> window.id() == ((PlainNode) node).id()).findAny();
  }

  private Optional<WindowInfo> front(List<WindowInfo> all) {
    List<WindowInfo> own = Lists.reverse(all).stream().filter(this::isOwn).toList();
    return own.stream().filter(WindowInfo::isShowing).findFirst().or(own.stream()::findFirst);
  }

  private boolean isOwn(WindowInfo window) {
    return !window.isPopUp() && !window.isSplash() && processes.contains(window.pid());
  }

  private void requireRunning() {
    if (!Processes.isRunning(process)) {
      throw new ElementGoneException(name + " has ended. Launch it again.");
    }
  }

  private UnsupportedException needsTree(String what) {
    return new UnsupportedException(
        "%s has no accessibility tree, so Axle cannot %s. Use keys or the mouse."
            .formatted(name, what));
  }
}
