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
 * The live tree, cut down to some subtrees and the ways to them. All its answers are fresh, but
 * siblings on the ways are out of order.
 */
final class PrunedTreeReader implements TreeReader {
  private final TreeReader tree;
  private final AncestorPaths ways;
  private final Set<Node> whole;

  PrunedTreeReader(TreeReader tree, AncestorPaths ways, Collection<Node> subtrees) {
    this.tree = tree;
    this.ways = ways;
    this.whole = new HashSet<>(subtrees);
    whole.addAll(ways.deniers);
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
        kept.add(new ChildList(List.copyOf(ways.steps.get(node)), false));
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
