package dev.axle.swing.internal.tree;

import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import dev.axle.swing.internal.describe.Facts;
import java.awt.Component;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleComponent;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleState;
import org.jspecify.annotations.Nullable;

/** A child that an application's own {@code AccessibleContext} lists, and that is no component. */
final class AccessibleNode extends ContextNode {
  private final ContextNode parent;
  private final AccessibleContext context;
  private final int listedAt;

  private AccessibleNode(ContextNode parent, AccessibleContext context, int listedAt) {
    super(parent.stage, parent.component);
    this.parent = parent;
    this.context = context;
    this.listedAt = listedAt;
  }

  static List<SwingNode> childrenOf(ContextNode parent, AccessibleContext context) {
    List<SwingNode> children = new ArrayList<>();
    int count = Math.min(context.getAccessibleChildrenCount(), ChildList.MOST_LISTED + 1);
    for (int i = 0; i < count; i++) {
      Accessible child = context.getAccessibleChild(i);
      if (child != null && !(child instanceof Component) && child.getAccessibleContext() != null) {
        children.add(new AccessibleNode(parent, child.getAccessibleContext(), i));
      }
    }
    return children;
  }

  @Override
  AccessibleContext context() {
    return context;
  }

  @Override
  @Nullable Facts facts() {
    return null;
  }

  @Override
  Rectangle area() {
    AccessibleComponent place = context.getAccessibleComponent();
    Rectangle outer = parent.area();
    Rectangle bounds = place == null ? null : place.getBounds();
    return bounds == null
        ? outer
        : new Rectangle(outer.x + bounds.x, outer.y + bounds.y, bounds.width, bounds.height);
  }

  /** Many contexts make a new child each time they are asked; then its place is all it has. */
  @Override
  public boolean exists() {
    AccessibleContext above = parent.exists() ? parent.context() : null;
    int count = above == null ? 0 : above.getAccessibleChildrenCount();
    if (above == null || count == 0) {
      return false;
    }
    int near = Math.min(listedAt, count - 1);
    AccessibleContext there = contextAt(above, near);
    if (there != contextAt(above, near)) {
      return listedAt < count;
    }
    return there == context || childrenOf(parent, above).contains(this);
  }

  @Override
  public SwingNode parent() {
    return parent;
  }

  @Override
  boolean isEnabled() {
    return is(AccessibleState.ENABLED);
  }

  @Override
  public ChildList children() {
    return new ChildList(
        childrenOf(this, context), context.getAccessibleChildrenCount() > ChildList.MOST_LISTED);
  }

  @Override
  public List<? extends Node> observedChildren() {
    return List.of();
  }

  private static @Nullable AccessibleContext contextAt(AccessibleContext parent, int index) {
    Accessible child = parent.getAccessibleChild(index);
    return child == null ? null : child.getAccessibleContext();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AccessibleNode node && context.equals(node.context);
  }

  @Override
  public int hashCode() {
    return context.hashCode();
  }
}
