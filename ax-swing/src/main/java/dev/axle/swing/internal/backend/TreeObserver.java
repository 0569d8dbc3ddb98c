package dev.axle.swing.internal.backend;

import static java.util.Objects.requireNonNull;

import dev.axle.model.Attribute;
import dev.axle.model.NotificationKind;
import dev.axle.model.Registration;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.BackendEvent;
import dev.axle.model.internal.backend.Node;
import dev.axle.swing.internal.component.ComponentScope;
import dev.axle.swing.internal.node.NodeObserver;
import dev.axle.swing.internal.node.SwingNode;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Turns changes in the tree into notifications for one listener. Swing's components report their
 * changes unevenly. So after any event from a component, this compares its node with the last known
 * state, once the current event has been handled.
 */
final class TreeObserver implements Registration {
  private static final System.Logger LOG = System.getLogger(TreeObserver.class.getName());

  private final ComponentScope scope;
  private final SwingNode root;
  private final Consumer<BackendEvent> listener;
  private final Map<Node, ObservedNode> observed = new HashMap<>();
  private final Set<SwingNode> staleChildren = new LinkedHashSet<>();
  private final Set<SwingNode> stale = new LinkedHashSet<>();
  private final List<BackendEvent> waiting = new ArrayList<>();
  private boolean scheduled;
  private volatile boolean closed;

  TreeObserver(ComponentScope scope, SwingNode root, Consumer<BackendEvent> listener) {
    this.scope = scope;
    this.root = root;
    this.listener = listener;
  }

  TreeObserver start() {
    add(root);
    return this;
  }

  @Override
  public void close() {
    closed = true;
    EventQueue.invokeLater(
        () -> {
          observed.values().forEach(each -> each.removals.forEach(Runnable::run));
          observed.clear();
        });
  }

  private void add(SwingNode node) {
    if (!observed.containsKey(node)) {
      ObservedNode entry = new ObservedNode(node);
      observed.put(node, entry);
      node.observe(entry);
      entry.children.forEach(this::add);
    }
  }

  /** A node that has only moved to another parent stays observed, and is not destroyed. */
  private void remove(SwingNode node) {
    ObservedNode entry = observed.get(node);
    if (entry == null || (node.exists() && isListed(node))) {
      return;
    }
    observed.remove(node);
    entry.removals.forEach(Runnable::run);
    Role role = (Role) requireNonNull(entry.node.lastSeen(Attribute.ROLE));
    if (role.isA(Role.WINDOW)) {
      emit(NotificationKind.WINDOW_CLOSED, entry.node, "");
    } else if (role.isA(Role.MENU) && entry.state.isShowing()) {
      emit(NotificationKind.MENU_CLOSED, entry.node, "");
    }
    emit(NotificationKind.ELEMENT_DESTROYED, entry.node, "");
    entry.children.forEach(this::remove);
  }

  private boolean isListed(SwingNode node) {
    SwingNode parent = node.parent();
    return parent != null
        && observed.containsKey(parent)
        && parent.observedChildren().contains(node);
  }

  private void compareChildren(ObservedNode entry) {
    List<SwingNode> before = entry.children;
    entry.children = childrenOf(entry.node);
    if (before.equals(entry.children)) {
      return;
    }
    Set<SwingNode> kept = new HashSet<>(entry.children);
    before.stream().filter(child -> !kept.contains(child)).forEach(this::remove);
    for (SwingNode child : entry.children) {
      if (!observed.containsKey(child)) {
        add(child);
        emit(NotificationKind.ELEMENT_CREATED, child, "");
        if (child.role().isA(Role.WINDOW)) {
          emit(NotificationKind.WINDOW_CREATED, child, "");
        } else if (child.role().isA(Role.MENU)
            && Boolean.TRUE.equals(child.get(Attribute.SHOWING))) {
          emit(NotificationKind.MENU_OPENED, child, "");
        }
      }
    }
    emit(NotificationKind.LAYOUT_CHANGED, entry.node, "");
  }

  private void flush() {
    scheduled = false;
    if (closed) {
      return;
    }
    scope.startBatch();
    drain(staleChildren, this::compareChildren);
    drain(
        stale,
        entry -> {
          ObservedState before = entry.state;
          entry.state = ObservedState.of(entry.node);
          entry.state.reportChanges(before, (kind, detail) -> emit(kind, entry.node, detail));
        });
    List<BackendEvent> events = List.copyOf(waiting);
    waiting.clear();
    events.forEach(listener);
  }

  private void drain(Set<SwingNode> nodes, Consumer<ObservedNode> compare) {
    List<SwingNode> due = List.copyOf(nodes);
    nodes.clear();
    for (SwingNode node : due) {
      ObservedNode entry = observed.get(node);
      try {
        if (entry != null && node.exists()) {
          compare.accept(entry);
        }
      } catch (RuntimeException failure) {
        LOG.log(
            System.Logger.Level.WARNING,
            "A component failed while it was read for notifications.",
            failure);
      }
    }
  }

  private void emit(NotificationKind kind, SwingNode sender, String detail) {
    listener.accept(new BackendEvent(kind, sender, detail));
  }

  /** Applications do change models from other threads, and the listeners then run there. */
  private void enqueue(Runnable entry) {
    if (!EventQueue.isDispatchThread()) {
      EventQueue.invokeLater(() -> enqueue(entry));
    } else if (!closed) {
      entry.run();
      if (!scheduled) {
        scheduled = true;
        EventQueue.invokeLater(this::flush);
      }
    }
  }

  private static List<SwingNode> childrenOf(SwingNode node) {
    return node.observedChildren().stream().map(SwingNode.class::cast).toList();
  }

  private final class ObservedNode implements NodeObserver {
    final SwingNode node;
    final List<Runnable> removals = new ArrayList<>();
    List<SwingNode> children;
    ObservedState state;

    ObservedNode(SwingNode node) {
      this.node = node;
      this.children = childrenOf(node);
      this.state = ObservedState.of(node);
    }

    @Override
    public void check(SwingNode changed) {
      enqueue(() -> stale.add(changed));
    }

    @Override
    public void checkChildren(SwingNode changed) {
      enqueue(() -> staleChildren.add(changed));
    }

    @Override
    public void send(NotificationKind kind, SwingNode sender, String detail) {
      enqueue(() -> waiting.add(new BackendEvent(kind, sender, detail)));
    }

    @Override
    public void onDetach(Runnable removal) {
      removals.add(removal);
    }
  }
}
