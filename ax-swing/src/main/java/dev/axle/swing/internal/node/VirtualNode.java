package dev.axle.swing.internal.node;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import dev.axle.swing.internal.describe.DescriptionData;
import java.awt.Rectangle;
import java.util.List;
import javax.accessibility.AccessibleContext;
import org.jspecify.annotations.Nullable;

/** An element that a component paints itself, and that exists only in its {@code Description}. */
final class VirtualNode extends AccessibleContextNode {
  private final DescriptionData description;

  VirtualNode(NodeTree nodeTree, DescriptionData description) {
    super(nodeTree, description.component);
    this.description = description;
  }

  @Override
  protected AccessibleContext context() {
    return description.context();
  }

  @Override
  protected DescriptionData description() {
    return description;
  }

  @Override
  public Rectangle area() {
    return description.frame();
  }

  @Override
  public boolean exists() {
    return description.isAttached() && scope.holds(component);
  }

  @Override
  public SwingNode parent() {
    DescriptionData above = requireNonNull(description.parent);
    return above.parent == null ? nodeTree.node(component) : new VirtualNode(nodeTree, above);
  }

  @Override
  protected boolean isEnabled() {
    return description.context().isEnabled();
  }

  @Override
  public ChildList children() {
    return whole(virtualElements());
  }

  @Override
  protected List<? extends Node> frontToBack() {
    return Lists.reverse(virtualElements());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VirtualNode node && description == node.description;
  }

  @Override
  public int hashCode() {
    return description.hashCode();
  }
}
