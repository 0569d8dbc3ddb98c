package dev.axle.model.internal.search;

import dev.axle.model.Attribute;
import dev.axle.model.internal.backend.AttributeBatch;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.backend.TreeReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * Reads the live tree as if it held only some subtrees and the paths to them. All its answers are
 * fresh, but siblings on the paths are out of order.
 */
final class PrunedTreeReader implements TreeReader {
  private final TreeReader tree;
  private final AncestorPaths paths;
  private final Set<Node> whole;

  PrunedTreeReader(TreeReader tree, AncestorPaths paths, Collection<Node> subtrees) {
    this.tree = tree;
    this.paths = paths;
    this.whole = new HashSet<>(subtrees);
    whole.addAll(paths.denyingParents);
  }

  @Override
  public AttributeBatch read(List<? extends Node> nodes, List<Attribute<?>> attributes) {
    return tree.read(nodes, attributes);
  }

  @Override
  public List<ChildList> children(List<? extends Node> nodes) {
    Iterator<ChildList> listings =
        tree.children(nodes.stream().filter(whole::contains).toList()).iterator();
    List<ChildList> kept = new ArrayList<>(nodes.size());
    List<Node> entered = new ArrayList<>();
    for (Node node : nodes) {
      if (whole.contains(node)) {
        ChildList children = listings.next();
        entered.addAll(children.nodes());
        kept.add(children);
      } else {
        kept.add(new ChildList(List.copyOf(paths.children.get(node)), false));
      }
    }
    whole.addAll(entered);
    return kept;
  }

  @Override
  public Set<Node> unannounced() {
    return tree.unannounced();
  }
}
