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

/** The ways down to some nodes, found by their parents. A step counts if the parent confirms it. */
final class AncestorPaths {
  /** The children of each node that lie on a way, in no particular order. */
  final SetMultimap<Node, Node> steps;

  /** Parents that do not list a child that named them. That child may be anywhere below. */
  final Set<Node> deniers = new HashSet<>();

  private final SetMultimap<Node, Node> claims = LinkedHashMultimap.create();
  private boolean broken;

  /** {@code known} is a line that a walk has gone down before, from its lowest node up. */
  AncestorPaths(TreeReader tree, Node root, List<Node> known, Collection<Node> ends) {
    Set<Node> reached = new HashSet<>(known);
    reached.addAll(ends);
    reached.add(root);
    climb(tree, ends.stream().filter(end -> !end.equals(root)).toList(), reached);
    SetMultimap<Node, Node> all = LinkedHashMultimap.create(claims);
    for (int i = 1; i < known.size(); i++) {
      all.put(known.get(i), known.get(i - 1));
    }
    steps = tree.listed(all);
    Sets.difference(claims.entries(), steps.entries()).forEach(step -> deniers.add(step.getKey()));
  }

  /** Whether a node on a way names no parent, so that it may be anywhere. */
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
          claims.put(parent, node);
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
