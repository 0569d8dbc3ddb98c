package dev.axle.swing.internal.node;

import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import dev.axle.swing.internal.describe.DescriptionData;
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
final class AccessibleChildNode extends AccessibleContextNode {
  private final AccessibleContextNode parent;
  private final AccessibleContext context;
  private final int listedAt;

  private AccessibleChildNode(
      AccessibleContextNode parent, AccessibleContext context, int listedAt) {
    super(parent.nodeTree, parent.component);
    this.parent = parent;
    this.context = context;
    this.listedAt = listedAt;
  }

  static List<SwingNode> childrenOf(AccessibleContextNode parent, AccessibleContext context) {
    List<SwingNode> children = new ArrayList<>();
    int count = Math.min(context.getAccessibleChildrenCount(), ChildList.MOST_LISTED + 1);
    for (int i = 0; i < count; i++) {
      Accessible child = context.getAccessibleChild(i);
      if (child != null && !(child instanceof Component) && child.getAccessibleContext() != null) {
        children.add(new AccessibleChildNode(parent, child.getAccessibleContext(), i));
      }
    }
    return children;
  }

  @Override
  protected AccessibleContext context() {
    return context;
  }

  @Override
  protected @Nullable DescriptionData description() {
    return null;
  }

  @Override
  public Rectangle area() {
    AccessibleComponent place = context.getAccessibleComponent();
    Rectangle outer = parent.area();
    Rectangle bounds = place == null ? null : place.getBounds();
    return bounds == null
        ? outer
        : new Rectangle(outer.x + bounds.x, outer.y + bounds.y, bounds.width, bounds.height);
  }

  /** Many contexts create a new child on each call. Such a child is identified by its index. */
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
  protected boolean isEnabled() {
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
    return other instanceof AccessibleChildNode node && context.equals(node.context);
  }

  @Override
  public int hashCode() {
    return context.hashCode();
  }
}
