package dev.axle.model.internal.backend;

import dev.axle.model.Attribute;
import java.util.List;
import java.util.Set;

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
  Readings read(List<? extends Node> nodes, List<Attribute<?>> attributes);

  /** The children of each node, in order; none for one that has gone. */
  List<Children> children(List<? extends Node> nodes);

  /** The subtrees met so far whose titles or children can change with no entry in the journal. */
  default Set<Node> unannounced() {
    return Set.of();
  }
}
