package dev.axle.model.fake;

import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.Node;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** One element of a {@link FakeApp}. */
public final class FakeNode implements Node {
  public final Map<Attribute<?>, Object> values = new ConcurrentHashMap<>();
  public final List<FakeNode> children = new CopyOnWriteArrayList<>();
  public volatile boolean gone;
  public boolean partial;
  private final FakeApp app;

  FakeNode(FakeApp app, Role role, String title) {
    this.app = app;
    values.put(Attribute.ROLE, role);
    values.put(Attribute.TITLE, title);
  }

  public FakeNode add(Role role, String title) {
    FakeNode child = new FakeNode(app, role, title).with(Attribute.PARENT, this);
    children.add(child);
    return child;
  }

  public FakeNode with(Attribute<?> attribute, Object value) {
    values.put(attribute, value);
    return this;
  }

  public Element element() {
    return app.elements.wrap(this);
  }

  @Override
  public FakeApp backend() {
    return app;
  }
}
