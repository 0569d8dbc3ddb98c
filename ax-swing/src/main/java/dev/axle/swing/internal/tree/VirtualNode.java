package dev.axle.swing.internal.tree;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import dev.axle.swing.internal.describe.Facts;
import java.awt.Rectangle;
import java.util.List;
import javax.accessibility.AccessibleContext;
import org.jspecify.annotations.Nullable;

/** A virtual element of a description. */
final class VirtualNode extends ContextNode {
  private final Facts facts;

  VirtualNode(Stage stage, Facts facts) {
    super(stage, facts.component);
    this.facts = facts;
  }

  @Override
  AccessibleContext context() {
    return facts.context();
  }

  @Override
  Facts facts() {
    return facts;
  }

  @Override
  Rectangle area() {
    return facts.frame();
  }

  @Override
  public boolean exists() {
    return facts.isAttached() && stage.holds(component);
  }

  @Override
  public SwingNode parent() {
    Facts above = requireNonNull(facts.parent);
    return above.parent == null ? stage.node(component) : new VirtualNode(stage, above);
  }

  @Override
  boolean isEnabled() {
    return facts.context().isEnabled();
  }

  @Override
  public ChildList children() {
    return whole(virtualElements());
  }

  @Override
  List<? extends Node> frontToBack() {
    return Lists.reverse(virtualElements());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VirtualNode node && facts == node.facts;
  }

  @Override
  public int hashCode() {
    return facts.hashCode();
  }
}
