package dev.axle.model.internal.search;

import dev.axle.model.Attribute;
import dev.axle.model.internal.backend.Children;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.backend.Readings;
import dev.axle.model.internal.backend.TreeReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The live tree, cut down to some subtrees and the ways to them. All its answers are fresh. */
final class Pruned implements TreeReader {
  private final TreeReader tree;
  private final Set<Node> ways = new HashSet<>();
  private final Set<Node> whole = new HashSet<>();

  Pruned(TreeReader tree, Node root) {
    this.tree = tree;
    ways.add(root);
  }

  /** Keeps a line of nodes that a walk has gone down before. */
  void keepWay(List<Node> line) {
    ways.addAll(line);
  }

  /** Keeps those subtrees, and finds the ways to them by their parents. */
  void keepSubtrees(Collection<Node> tops) {
    whole.addAll(tops);
    List<Node> level = tops.stream().filter(ways::add).toList();
    for (int depth = 0; depth < Walk.DEEPEST && !level.isEmpty(); depth++) {
      Readings parents = tree.read(level, List.of(Attribute.PARENT));
      List<Node> above = new ArrayList<>();
      for (int i = 0; i < level.size(); i++) {
        if (parents.get(i, Attribute.PARENT) instanceof Node parent && ways.add(parent)) {
          above.add(parent);
        }
      }
      level = above;
    }
  }

  /** Asks about all the ways in one batch, where a walk would take a batch for each level. */
  void prefetchWays() {
    tree.children(List.copyOf(ways));
  }

  @Override
  public Readings read(List<? extends Node> nodes, List<Attribute<?>> attributes) {
    return tree.read(nodes, attributes);
  }

  @Override
  public List<Children> children(List<? extends Node> nodes) {
    List<Children> all = tree.children(nodes);
    List<Children> kept = new ArrayList<>(nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      Children children = all.get(i);
      if (whole.contains(nodes.get(i))) {
        whole.addAll(children.nodes());
        kept.add(children);
      } else {
        kept.add(new Children(children.nodes().stream().filter(ways::contains).toList(), false));
      }
    }
    return kept;
  }

  @Override
  public Set<Node> unannounced() {
    return tree.unannounced();
  }
}
