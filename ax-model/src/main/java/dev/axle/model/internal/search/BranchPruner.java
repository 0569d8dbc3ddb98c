package dev.axle.model.internal.search;

import dev.axle.model.Condition;
import dev.axle.model.Element;
import dev.axle.model.Query;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.backend.TreeReader;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Lets a search skip the branches that hold no match. It works where an application can list all
 * its nodes of one role.
 */
final class BranchPruner {
  /** A walk that has met fewer nodes may well end before the list would be there. */
  static final int FEWEST_NODES = 100;

  private BranchPruner() {}

  /** Every node that may be a match or hold one; empty if that is not known. */
  static Optional<Set<Node>> of(
      TreeReader tree, Node root, Query query, Function<Node, Element> elements) {
    return tree.candidates(query.role())
        .map(nodes -> fittingByThemselves(VisitedTree.flat(tree, root, nodes), query, elements))
        .map(ends -> new AncestorPaths(tree, root, List.of(), ends))
        .filter(paths -> !paths.isBroken() && paths.denyingParents.isEmpty())
        .map(paths -> new HashSet<>(paths.children.values()));
  }

  /** The conditions that look at other elements are left to the search. */
  private static List<Node> fittingByThemselves(
      VisitedTree flat, Query query, Function<Node, Element> elements) {
    QueryFilter filter = new QueryFilter(flat, elements);
    List<VisitedNode> kept = flat.below(List.of(flat.root));
    for (int i = 0; i < query.conditions().size(); i++) {
      if (query.conditions().get(i) instanceof Condition.Compare) {
        kept = filter.meeting(query, i, flat.root, kept);
      }
    }
    return kept.stream().map(entry -> entry.node).toList();
  }
}
