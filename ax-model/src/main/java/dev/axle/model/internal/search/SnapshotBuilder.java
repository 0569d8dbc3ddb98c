package dev.axle.model.internal.search;

import static dev.axle.model.Attribute.CHILDREN;
import static dev.axle.model.Attribute.PARENT;
import static dev.axle.model.Attribute.ROLE;

import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Snapshot;
import dev.axle.model.internal.backend.AttributeBatch;
import dev.axle.model.internal.backend.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Copies a subtree. It reads the shape first, one level in each batch, and then all the values. */
public final class SnapshotBuilder {
  private final VisitedTree visited;
  private final List<Attribute<?>> attributes;
  private final Function<FoundNode, Element> elements;
  private final BitSet namingAnotherParent = new BitSet();

  private SnapshotBuilder(
      Node root, Set<Attribute<?>> attributes, Function<FoundNode, Element> elements) {
    this.visited = new VisitedTree(root.backend().walk(root, BatchReads.sources(attributes)), root);
    this.attributes = List.copyOf(attributes);
    this.elements = elements;
  }

  /** Empty if the root has gone. */
  public static Optional<Snapshot> take(
      Node root,
      Collection<? extends Attribute<?>> attributes,
      int depth,
      Function<FoundNode, Element> elements) {
    Set<Attribute<?>> wanted = new LinkedHashSet<>(List.of(ROLE));
    wanted.addAll(attributes);
    // The copy's own shape tells these two.
    wanted.removeAll(List.of(CHILDREN, PARENT));
    return new SnapshotBuilder(root, wanted, elements).take(depth, attributes.contains(PARENT));
  }

  private Optional<Snapshot> take(int depth, boolean checkParents) {
    List<VisitedNode> entries = new ArrayList<>(List.of(visited.root));
    List<VisitedNode> level = List.of(visited.root);
    for (int i = 0; i < depth && !level.isEmpty(); i++) {
      level = visited.below(level);
      entries.addAll(level);
    }
    visited.load(entries, attributes);
    if (checkParents) {
      checkParents(entries);
    }
    // Children come after their parents, so going backwards needs no recursion.
    Snapshot[] copies = new Snapshot[entries.size()];
    for (int i = entries.size() - 1; i >= 0; i--) {
      copies[entries.get(i).id] = copy(entries.get(i), copies);
    }
    return visited.root.gone ? Optional.empty() : Optional.of(copies[visited.root.id]);
  }

  private void checkParents(List<VisitedNode> entries) {
    AttributeBatch values = visited.read(entries, List.of(PARENT));
    for (int i = 0; i < entries.size(); i++) {
      VisitedNode listedBy = entries.get(i).parent;
      if (listedBy != null && !values.isGone(i) && !listedBy.node.equals(values.get(i, PARENT))) {
        namingAnotherParent.set(entries.get(i).id);
      }
    }
  }

  private Snapshot copy(VisitedNode entry, Snapshot[] copies) {
    Map<Attribute<?>, Object> values = new LinkedHashMap<>();
    for (Attribute<?> attribute : attributes) {
      Object value = visited.value(entry, attribute);
      if (value != null && !attribute.equals(ROLE)) {
        values.put(attribute, value);
      }
    }
    List<Snapshot> children = new ArrayList<>();
    for (VisitedNode child : Objects.requireNonNullElse(entry.children, List.<VisitedNode>of())) {
      if (!child.gone) {
        children.add(copies[child.id]);
      }
    }
    Set<Snapshot.Note> notes = EnumSet.noneOf(Snapshot.Note.class);
    if (entry.partial) {
      notes.add(Snapshot.Note.PARTIAL);
    }
    if (namingAnotherParent.get(entry.id)) {
      notes.add(Snapshot.Note.OTHER_PARENT);
    }
    return Snapshot.of(visited.role(entry), values, children)
        .withNotes(notes)
        .withElement(
            elements.apply(new FoundNode(entry.node, visited.role(entry), visited.title(entry))));
  }
}
