package dev.axle.model.internal.search;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import dev.axle.model.Attribute;
import dev.axle.model.internal.backend.AttributeBatch;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.backend.TreeReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The paths from a root down to some nodes, found by reading each node's parent. An edge counts
 * only if the parent also lists the child.
 */
final class AncestorPaths {
  /** The children of each node that lie on a path, in no particular order. */
  final SetMultimap<Node, Node> children;

  /** Parents that do not list a child that named them. That child may be anywhere below. */
  final Set<Node> denyingParents = new HashSet<>();

  private final SetMultimap<Node, Node> claimed = LinkedHashMultimap.create();
  private boolean broken;

  /** {@code knownPath} was found by an earlier search. It lists its lowest node first. */
  AncestorPaths(TreeReader tree, Node root, List<Node> knownPath, Collection<Node> ends) {
    Set<Node> reached = new HashSet<>(knownPath);
    reached.addAll(ends);
    reached.add(root);
    climb(tree, ends.stream().filter(end -> !end.equals(root)).toList(), reached);
    SetMultimap<Node, Node> all = LinkedHashMultimap.create(claimed);
    for (int i = 1; i < knownPath.size(); i++) {
      all.put(knownPath.get(i), knownPath.get(i - 1));
    }
    children = tree.listed(all);
    Sets.difference(claimed.entries(), children.entries())
        .forEach(edge -> denyingParents.add(edge.getKey()));
  }

  /** Whether a node on a path names no parent, so that it may be anywhere. */
  boolean isBroken() {
    return broken;
  }

  private void climb(TreeReader tree, List<Node> ends, Set<Node> reached) {
    List<Node> level = ends;
    for (int depth = 0; depth < VisitedTree.DEEPEST && !level.isEmpty(); depth++) {
      AttributeBatch parents = tree.read(level, List.of(Attribute.PARENT));
      List<Node> above = new ArrayList<>();
      for (int i = 0; i < level.size(); i++) {
        Node node = level.get(i);
        if (parents.get(i, Attribute.PARENT) instanceof Node parent) {
          claimed.put(parent, node);
          if (reached.add(parent)) {
            above.add(parent);
          }
        } else {
          broken |= !parents.isGone(i) && !node.equals(node.backend().root());
        }
      }
      level = above;
    }
    broken |= !level.isEmpty();
  }
}
