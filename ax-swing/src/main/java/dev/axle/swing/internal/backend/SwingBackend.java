package dev.axle.swing.internal.backend;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.ElementGoneException;
import dev.axle.model.Match;
import dev.axle.model.NotificationKind;
import dev.axle.model.Registration;
import dev.axle.model.Role;
import dev.axle.model.Term;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.backend.AttributeBatch;
import dev.axle.model.internal.backend.Backend;
import dev.axle.model.internal.backend.BackendEvent;
import dev.axle.model.internal.backend.Capabilities;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.text.Names;
import dev.axle.swing.internal.component.ComponentScope;
import dev.axle.swing.internal.node.NodeTree;
import dev.axle.swing.internal.node.SwingNode;
import dev.axle.swing.internal.rows.RowContainerNode;
import java.awt.Component;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Swing in this JVM. Each call is one trip to the event thread, however many nodes it names. */
public final class SwingBackend implements Backend {
  private final EventThread thread = new EventThread();
  private final ModalFocusWaiter modalFocus = new ModalFocusWaiter(thread);
  private final ComponentScope scope = new ComponentScope();
  private final NodeTree nodeTree = new NodeTree(this, scope, NodeFactory::create);

  /** The node of a component, which need not be on the screen. */
  public Node enter(Component component) {
    return batch(
        () -> {
          scope.enter(component);
          SwingNode node = nodeTree.node(component);
          node.remember();
          return node;
        });
  }

  @Override
  public Node root() {
    return nodeTree.application();
  }

  @Override
  public long pid() {
    return ProcessHandle.current().pid();
  }

  @Override
  public String toolkit() {
    return "Swing";
  }

  @Override
  public void setTimeout(Duration timeout) {
    thread.setTimeout(timeout);
  }

  @Override
  public AttributeBatch read(List<? extends Node> nodes, List<Attribute<?>> attributes) {
    return batch(
        () -> {
          AttributeBatch values = new AttributeBatch(nodes.size(), attributes);
          for (int i = 0; i < nodes.size(); i++) {
            SwingNode node = (SwingNode) nodes.get(i);
            if (!node.exists()) {
              values.markGone(i);
              continue;
            }
            for (Attribute<?> attribute : attributes) {
              values.set(i, attribute, node.get(attribute));
            }
          }
          return values;
        });
  }

  @Override
  public List<ChildList> children(List<? extends Node> nodes) {
    return batch(
        () -> {
          List<ChildList> children = new ArrayList<>(nodes.size());
          for (Node each : nodes) {
            SwingNode node = (SwingNode) each;
            children.add(node.exists() ? node.children() : ChildList.NONE);
          }
          return children;
        });
  }

  @Override
  public boolean exists(Node node) {
    return batch(((SwingNode) node)::exists);
  }

  @Override
  public int childCount(Node node) {
    return batch(() -> present(node).childCount());
  }

  @Override
  public @Nullable Node childAt(Node node, int index) {
    return batch(() -> Optional.ofNullable(present(node).childAt(index))).orElse(null);
  }

  @Override
  public Capabilities capabilities(Node node) {
    return batch(() -> present(node).capabilities());
  }

  @Override
  public void write(Node node, Attribute<?> attribute, Object value) {
    request(
        (SwingNode) node,
        attribute,
        value,
        target -> {
          Consumer<Object> setter = target.setters().get(attribute);
          if (setter == null) {
            throw target.cannot("set the " + attribute + " of", "it is read-only");
          }
          if (Boolean.FALSE.equals(target.get(Attribute.ENABLED))) {
            throw target.cannot(
                "set the " + attribute + " of", "it is not enabled. A locator waits until it is");
          }
          setter.accept(value);
        });
  }

  @Override
  public void perform(Node node, Action action) {
    SwingNode subject =
        action.equals(Action.RAISE) ? batch(() -> windowOf(present(node))) : (SwingNode) node;
    request(subject, action, true, target -> run(target, action));
  }

  @Override
  public boolean holdsMoreRows(Node list) {
    return list instanceof RowContainerNode rows && batch(() -> rows.exists() && rows.isHuge());
  }

  @Override
  public boolean pageThrough(Node list, @Nullable Match text, BooleanSupplier found) {
    return holdsMoreRows(list)
        && new RowPager(thread, (RowContainerNode) list).pageThrough(text, found);
  }

  @Override
  public @Nullable Node nodeAt(dev.axle.model.Point point) {
    return batch(() -> Optional.ofNullable(nodeTree.application().hit(point))).orElse(null);
  }

  @Override
  public Registration listen(Set<NotificationKind> kinds, Consumer<BackendEvent> listener) {
    return observe(
        event -> {
          if (kinds.contains(event.kind())) {
            listener.accept(event);
          }
        });
  }

  @Override
  public Registration onChange(Runnable listener) {
    return observe(event -> listener.run());
  }

  private Registration observe(Consumer<BackendEvent> listener) {
    TreeObserver observer = new TreeObserver(scope, nodeTree.application(), listener);
    try {
      return batch(observer::start);
    } catch (RuntimeException failure) {
      observer.close();
      throw failure;
    }
  }

  private void request(SwingNode node, Term request, Object value, Consumer<SwingNode> work) {
    boolean mayLag =
        request.equals(Action.RAISE)
            || request.equals(Attribute.FOCUSED)
            || request.equals(Attribute.POSITION)
            || request.equals(Attribute.MINIMIZED);
    if (!mayLag) {
      modalFocus.await();
    }
    thread.act(
        () -> {
          scope.startBatch();
          work.accept(present(node));
        });
    if (mayLag && !thread.awaitSettled(() -> !node.exists() || node.hasSettled(request, value))) {
      throw new WaitTimeoutException(batch(() -> notGranted(present(node), request)));
    }
  }

  private String notGranted(SwingNode node, Term request) {
    String dialog =
        ModalFocusWaiter.newestModalDialog()
            .map(nodeTree::node)
            .filter(modal -> !modal.equals(node) && !modal.equals(node.window()))
            .map(modal -> " The modal " + modal.label() + " is open. Close it first.")
            .orElse("");
    return "The window system did not grant \"%s\" for %s.%s"
        .formatted(request, node.label(), dialog);
  }

  private static void run(SwingNode target, Action action) {
    Map<Action, Runnable> actions = target.actions();
    Runnable offered = actions.get(action);
    if (offered != null) {
      offered.run();
    } else if (action.equals(Action.SCROLL_TO_VISIBLE)) {
      target.scrollIntoView();
    } else {
      throw target.cannot(
          action.name(),
          actions.isEmpty()
              ? "it has no actions"
              : "it offers only " + Names.list(actions.keySet()));
    }
  }

  private static SwingNode windowOf(SwingNode node) {
    Object window =
        node.role().equals(Role.APPLICATION) ? node.get(Attribute.MAIN_WINDOW) : node.window();
    return window instanceof SwingNode found ? found : node;
  }

  private static SwingNode present(Node node) {
    SwingNode found = (SwingNode) node;
    if (!found.exists()) {
      throw new ElementGoneException(
          "The element has gone. Search for it again, or use a locator, which does.");
    }
    return found;
  }

  private <T> T batch(Supplier<T> work) {
    Failures.checkInterrupt("reading Swing components");
    return thread.call(
        () -> {
          scope.startBatch();
          return work.get();
        });
  }
}
