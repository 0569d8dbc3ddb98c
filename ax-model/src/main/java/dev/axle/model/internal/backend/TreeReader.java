package dev.axle.model.internal.backend;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * Reads a tree in batches. A node that has gone is reported in the answer; only a whole application
 * that has gone, does not respond or has lost its desktop makes a call throw.
 */
public interface TreeReader {
  /**
   * Past this many {@link #unannounced} subtrees a walk is not remembered, so no more need noting.
   */
  int MOST_UNANNOUNCED = 200;

  /**
   * These attributes of these nodes. Values have the attribute's type, with a {@link Node} wherever
   * that says {@code Element}; numbers in {@code value} are {@code Double}. Null means that the
   * node lacks the attribute: {@code checked} of a label, or a range past the end of the text.
   *
   * <p>Parameterized attributes arrive here too; see {@link Attribute#parameterized}. The model
   * derives {@code subrole}, {@code position}, {@code size} and {@code children} and never asks for
   * them. {@code title} falls back on the text of a control's label. A secure field's {@code value}
   * and text ranges are masked.
   */
  AttributeBatch read(List<? extends Node> nodes, List<Attribute<?>> attributes);

  /** The children of each node, in order; none for one that has gone. */
  List<ChildList> children(List<? extends Node> nodes);

  /** Those pairs of a parent and a child in which the parent lists the child now. */
  default SetMultimap<Node, Node> listed(SetMultimap<Node, Node> claims) {
    List<Node> parents = List.copyOf(claims.keySet());
    List<ChildList> children = children(parents);
    SetMultimap<Node, Node> listed = LinkedHashMultimap.create();
    for (int i = 0; i < parents.size(); i++) {
      Node parent = parents.get(i);
      listed.putAll(
          parent, Iterables.filter(children.get(i).nodes(), claims.get(parent)::contains));
    }
    return listed;
  }

  /**
   * All of the application's nodes that have that role, and perhaps some more. Empty if it takes a
   * walk to find them.
   */
  default Optional<List<Node>> candidates(Role role) {
    return Optional.empty();
  }

  /**
   * A test of whether those nodes still have the children that this reader has seen, which costs
   * less than listing them. Empty if there is none.
   */
  default Optional<BooleanSupplier> watchChildren(List<Node> parents) {
    return Optional.empty();
  }

  /** The subtrees met so far whose titles or children can change with no entry in the journal. */
  default Set<Node> unannounced() {
    return Set.of();
  }
}
