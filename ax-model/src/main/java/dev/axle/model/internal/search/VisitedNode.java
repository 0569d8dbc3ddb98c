package dev.axle.model.internal.search;

import dev.axle.model.internal.backend.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node that a {@link VisitedTree} has reached. The tree holds its values, under its id. */
final class VisitedNode {
  final int id;
  final Node node;
  final @Nullable VisitedNode parent;
  final int depth;

  /** Null until the tree has read them. */
  @Nullable List<VisitedNode> children;

  boolean partial;
  boolean gone;

  VisitedNode(int id, Node node, @Nullable VisitedNode parent) {
    this.id = id;
    this.node = node;
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
  }
}
