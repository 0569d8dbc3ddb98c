package dev.axle.model.internal.backend;

import dev.axle.model.Attribute;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer to one batch: a value for each node and attribute, in the order they were asked. */
public final class AttributeBatch {
  private final List<Attribute<?>> attributes;
  private final @Nullable Object[] values;
  private final boolean[] gone;

  /** Starts with every node there and every value missing. */
  public AttributeBatch(int nodeCount, List<Attribute<?>> attributes) {
    this.attributes = attributes;
    this.values = new Object[nodeCount * attributes.size()];
    this.gone = new boolean[nodeCount];
  }

  public void set(int node, Attribute<?> attribute, @Nullable Object value) {
    values[slot(node, attribute)] = value;
  }

  public @Nullable Object get(int node, Attribute<?> attribute) {
    return values[slot(node, attribute)];
  }

  public void markGone(int node) {
    gone[node] = true;
  }

  public boolean isGone(int node) {
    return gone[node];
  }

  private int slot(int node, Attribute<?> attribute) {
    int column = attributes.indexOf(attribute);
    if (column < 0) {
      throw new IllegalArgumentException(attribute + " was not asked for, only " + attributes);
    }
    return node * attributes.size() + column;
  }
}
