package dev.axle.model.internal.search;

import com.google.common.collect.Lists;
import dev.axle.model.Attribute;
import dev.axle.model.LimitException;
import dev.axle.model.Role;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.VerbDeadline;
import dev.axle.model.internal.backend.AttributeBatch;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.backend.TreeReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The part of a tree that one search or snapshot has read. Nothing is asked for twice, and a node
 * that turns up again, as in a cycle, is passed over.
 */
final class VisitedTree {
  static final int DEEPEST = 2_000;
  private static final int MOST_ELEMENTS = 1_000_000;
  // Enough to keep the pipeline full, and few enough to bound the replies in memory.
  private static final int BATCH = 8_192;
  private static final Object MISSING = new Object();

  final VisitedNode root;
  private final TreeReader reader;
  private final Set<Node> met = new HashSet<>();
  private final Map<Attribute<?>, @Nullable Object[]> columns = new HashMap<>();
  private final List<VisitedNode> partial = new ArrayList<>();

  VisitedTree(TreeReader reader, Node root) {
    this.reader = reader;
    this.root = new VisitedNode(0, root, null);
    met.add(root);
  }

  /** Returns a tree that takes those nodes to be the root's children. */
  static VisitedTree flat(TreeReader reader, Node root, List<Node> nodes) {
    VisitedTree visited = new VisitedTree(reader, root);
    visited.adopt(visited.root, new ChildList(nodes, false));
    return visited;
  }

  /** How many nodes it has met. */
  int size() {
    return met.size();
  }

  /** The containers of which only the part on screen was entered. */
  List<VisitedNode> partial() {
    return partial;
  }

  /** The children of all those entries, in order. */
  List<VisitedNode> below(List<VisitedNode> level) {
    Failures.checkInterrupt("reading a tree");
    List<VisitedNode> unlisted = new ArrayList<>();
    for (VisitedNode entry : level) {
      if (entry.children == null) {
        unlisted.add(entry);
      }
    }
    for (List<VisitedNode> batch : Lists.partition(unlisted, BATCH)) {
      checkTime();
      List<ChildList> answers = reader.children(nodes(batch));
      for (int i = 0; i < batch.size(); i++) {
        adopt(batch.get(i), answers.get(i));
      }
    }
    List<VisitedNode> below = new ArrayList<>();
    for (VisitedNode entry : level) {
      below.addAll(Objects.requireNonNull(entry.children));
    }
    return below;
  }

  /** All that lies below those entries, each once; for one entry, in breadth-first order. */
  List<VisitedNode> descendants(List<VisitedNode> tops) {
    List<VisitedNode> descendants = new ArrayList<>();
    BitSet listed = new BitSet();
    List<VisitedNode> level = below(tops);
    while (!level.isEmpty()) {
      level.removeIf(entry -> listed.get(entry.id));
      level.forEach(entry -> listed.set(entry.id));
      descendants.addAll(level);
      level = below(level);
    }
    return descendants;
  }

  /** Reads what is still unread of those attributes. Elements in values become their text. */
  void load(List<VisitedNode> entries, List<Attribute<?>> attributes) {
    List<@Nullable Object[]> wanted = new ArrayList<>();
    attributes.forEach(attribute -> wanted.add(column(attribute)));
    List<VisitedNode> unread = new ArrayList<>();
    BitSet incomplete = new BitSet();
    for (VisitedNode entry : entries) {
      boolean lacksOne = false;
      for (int a = 0; a < wanted.size(); a++) {
        if (wanted.get(a)[entry.id] == null) {
          incomplete.set(a);
          lacksOne = true;
        }
      }
      if (lacksOne) {
        unread.add(entry);
      }
    }
    List<Attribute<?>> asked = incomplete.stream().<Attribute<?>>mapToObj(attributes::get).toList();
    for (List<VisitedNode> batch : Lists.partition(unread, BATCH)) {
      store(batch, asked, read(batch, asked));
    }
  }

  /** Reads without keeping, and leaves nodes in values as they are. */
  AttributeBatch read(List<VisitedNode> entries, List<Attribute<?>> attributes) {
    Failures.checkInterrupt("reading a tree");
    checkTime();
    return BatchReads.read(reader, nodes(entries), attributes);
  }

  /** A value that {@link #load} has read. */
  @Nullable Object value(VisitedNode entry, Attribute<?> attribute) {
    @Nullable Object[] column = columns.get(attribute);
    Object value = column != null && entry.id < column.length ? column[entry.id] : null;
    return value == MISSING ? null : value;
  }

  Role role(VisitedNode entry) {
    return value(entry, Attribute.ROLE) instanceof Role role ? role : Role.ELEMENT;
  }

  String title(VisitedNode entry) {
    return Objects.toString(value(entry, Attribute.TITLE), "");
  }

  private void checkTime() {
    if (met.size() > BATCH) {
      VerbDeadline.checkSearch();
    }
  }

  private void store(
      List<VisitedNode> batch, List<Attribute<?>> attributes, AttributeBatch values) {
    for (Attribute<?> attribute : attributes) {
      @Nullable Object[] column = column(attribute);
      List<Node> mentioned = new ArrayList<>();
      for (int i = 0; i < batch.size(); i++) {
        VisitedNode entry = batch.get(i);
        Object value = values.get(i, attribute);
        entry.gone |= values.isGone(i);
        column[entry.id] = value == null ? MISSING : value;
        if (mayHoldNodes(value)) {
          mentioned.addAll(BatchReads.nodesIn(value));
        }
      }
      if (!mentioned.isEmpty()) {
        Map<Node, String> texts = BatchReads.texts(reader, mentioned);
        for (VisitedNode entry : batch) {
          column[entry.id] =
              BatchReads.replaceNodes(
                  Objects.requireNonNull(column[entry.id]), node -> texts.getOrDefault(node, ""));
        }
      }
    }
  }

  // The common values are ruled out first: a failing test for an interface is slow.
  private static boolean mayHoldNodes(@Nullable Object value) {
    return !(value == null
        || value instanceof Role
        || value instanceof String
        || value instanceof Boolean);
  }

  private @Nullable Object[] column(Attribute<?> attribute) {
    @Nullable Object[] column = columns.get(attribute);
    if (column == null || column.length < met.size()) {
      int length = met.size() + met.size() / 4;
      column = column == null ? new @Nullable Object[length] : Arrays.copyOf(column, length);
      columns.put(attribute, column);
    }
    return column;
  }

  private void adopt(VisitedNode parent, ChildList children) {
    List<VisitedNode> adopted =
        children.nodes().isEmpty() ? List.of() : new ArrayList<>(children.nodes().size());
    for (Node node : children.nodes()) {
      if (met.add(node)) {
        adopted.add(new VisitedNode(met.size() - 1, node, parent));
      }
    }
    if (met.size() > MOST_ELEMENTS) {
      throw new LimitException(
          "The tree has over 1,000,000 elements. Start from a smaller part of it.");
    }
    if (parent.depth >= DEEPEST && !adopted.isEmpty()) {
      throw new LimitException(
          "The tree is over 2,000 levels deep. Start from a smaller part of it.");
    }
    parent.children = adopted;
    parent.partial = children.partial();
    if (parent.partial) {
      partial.add(parent);
    }
  }

  private static List<Node> nodes(List<VisitedNode> entries) {
    List<Node> nodes = new ArrayList<>(entries.size());
    entries.forEach(entry -> nodes.add(entry.node));
    return nodes;
  }
}
