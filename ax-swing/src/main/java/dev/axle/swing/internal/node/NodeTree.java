package dev.axle.swing.internal.node;

import dev.axle.model.internal.backend.Backend;
import dev.axle.swing.internal.component.ComponentScope;
import java.awt.Component;
import java.util.function.BiFunction;

/** The nodes of one back end: its root, and a node for any component. */
public final class NodeTree {
  final Backend backend;
  final ComponentScope scope;
  private final BiFunction<NodeTree, Component, SwingNode> factory;
  private final ApplicationNode application;

  /** {@code factory} chooses the class of node for a component. */
  public NodeTree(
      Backend backend, ComponentScope scope, BiFunction<NodeTree, Component, SwingNode> factory) {
    this.backend = backend;
    this.scope = scope;
    this.factory = factory;
    this.application = new ApplicationNode(this);
  }

  public SwingNode application() {
    return application;
  }

  /** Returns a new node, which equals every other node of the same component. */
  public SwingNode node(Component component) {
    return factory.apply(this, component);
  }
}
