package dev.axle.model.internal.search;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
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
  private final ListMultimap<Node, Node> claimants = ArrayListMultimap.create();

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
        if (parents.get(i, Attribute.PARENT) instanceof Node parent) {
          claimants.put(parent, level.get(i));
          if (ways.add(parent)) {
            above.add(parent);
          }
        }
      }
      level = above;
    }
  }

  /**
   * Lists all the ways in one batch. Where a parent does not list a child that named it, the child
   * may be anywhere below, so all of that parent is kept.
   */
  void checkWays() {
    List<Node> nodes = List.copyOf(ways);
    List<Children> children = tree.children(nodes);
    for (int i = 0; i < nodes.size(); i++) {
      if (!children.get(i).nodes().containsAll(claimants.get(nodes.get(i)))) {
        whole.add(nodes.get(i));
      }
    }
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
