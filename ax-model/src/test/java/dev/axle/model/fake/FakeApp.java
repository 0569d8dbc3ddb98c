package dev.axle.model.fake;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.NotificationKind;
import dev.axle.model.Point;
import dev.axle.model.Registration;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.AttributeBatch;
import dev.axle.model.internal.backend.Backend;
import dev.axle.model.internal.backend.BackendEvent;
import dev.axle.model.internal.backend.Capabilities;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.element.ElementRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** A tree in memory, for the model's unit tests only. */
public class FakeApp implements Backend {
  public final ElementRegistry elements = new ElementRegistry("fake");
  public final FakeNode root = new FakeNode(this, Role.APPLICATION, "Fake");
  public final AtomicInteger batches = new AtomicInteger();
  public final List<Action> performed = new ArrayList<>();
  public final List<Consumer<BackendEvent>> listeners = new CopyOnWriteArrayList<>();

  public void emit(NotificationKind kind, FakeNode sender, String detail) {
    listeners.forEach(listener -> listener.accept(new BackendEvent(kind, sender, detail)));
  }

  @Override
  public AttributeBatch read(List<? extends Node> nodes, List<Attribute<?>> attributes) {
    batches.incrementAndGet();
    AttributeBatch batch = new AttributeBatch(nodes.size(), attributes);
    for (int i = 0; i < nodes.size(); i++) {
      FakeNode node = (FakeNode) nodes.get(i);
      if (node.gone) {
        batch.markGone(i);
        continue;
      }
      for (Attribute<?> attribute : attributes) {
        batch.set(i, attribute, node.values.get(attribute));
      }
    }
    return batch;
  }

  @Override
  public List<ChildList> children(List<? extends Node> nodes) {
    batches.incrementAndGet();
    return nodes.stream()
        .map(FakeNode.class::cast)
        .map(
            node ->
                node.gone
                    ? ChildList.NONE
                    : new ChildList(List.copyOf(node.children), node.partial))
        .toList();
  }

  @Override
  public Node root() {
    return root;
  }

  @Override
  public long pid() {
    return 42;
  }

  @Override
  public String toolkit() {
    return "Fake 1";
  }

  @Override
  public void setTimeout(Duration timeout) {}

  @Override
  public boolean exists(Node node) {
    return !((FakeNode) node).gone;
  }

  @Override
  public int childCount(Node node) {
    return ((FakeNode) node).children.size();
  }

  @Override
  public Node childAt(Node node, int index) {
    return index < childCount(node) ? ((FakeNode) node).children.get(index) : null;
  }

  @Override
  public Capabilities capabilities(Node node) {
    return new Capabilities(
        List.copyOf(((FakeNode) node).values.keySet()), Set.of(Attribute.VALUE), List.of());
  }

  @Override
  public void write(Node node, Attribute<?> attribute, Object value) {
    ((FakeNode) node).values.put(attribute, value);
  }

  @Override
  public void perform(Node node, Action action) {
    performed.add(action);
  }

  @Override
  public Node nodeAt(Point point) {
    return null;
  }

  @Override
  public Registration listen(Set<NotificationKind> kinds, Consumer<BackendEvent> listener) {
    Consumer<BackendEvent> filtered =
        event -> {
          if (kinds.contains(event.kind())) {
            listener.accept(event);
          }
        };
    listeners.add(filtered);
    return () -> listeners.remove(filtered);
  }
}
