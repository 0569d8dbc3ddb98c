package dev.axle.model.internal.search;

import com.google.common.collect.Lists;
import dev.axle.model.Attribute;
import dev.axle.model.LimitException;
import dev.axle.model.Role;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.backend.Children;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.backend.Readings;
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
final class Walk {
  static final int DEEPEST = 2_000;
  private static final int MOST_ELEMENTS = 1_000_000;
  // Enough to keep the pipeline full, and few enough to bound the replies in memory.
  private static final int BATCH = 8_192;
  private static final Object MISSING = new Object();

  final Entry root;
  private final TreeReader reader;
  private final Set<Node> met = new HashSet<>();
  private final Map<Attribute<?>, @Nullable Object[]> columns = new HashMap<>();
  private final List<Entry> partial = new ArrayList<>();

  Walk(TreeReader reader, Node root) {
    this.reader = reader;
    this.root = new Entry(0, root, null);
    met.add(root);
  }

  /** A walk that takes those nodes to be the root's children. */
  static Walk flat(TreeReader reader, Node root, List<Node> nodes) {
    Walk walk = new Walk(reader, root);
    walk.adopt(walk.root, new Children(nodes, false));
    return walk;
  }

  /** How many nodes it has met. */
  int size() {
    return met.size();
  }

  /** The containers of which only the part on screen was entered. */
  List<Entry> partial() {
    return partial;
  }

  /** The children of all those entries, in order. */
  List<Entry> below(List<Entry> level) {
    Failures.checkInterrupt("reading a tree");
    List<Entry> unlisted = new ArrayList<>();
    for (Entry entry : level) {
      if (entry.children == null) {
        unlisted.add(entry);
      }
    }
    for (List<Entry> batch : Lists.partition(unlisted, BATCH)) {
      List<Children> answers = reader.children(nodes(batch));
      for (int i = 0; i < batch.size(); i++) {
        adopt(batch.get(i), answers.get(i));
      }
    }
    List<Entry> below = new ArrayList<>();
    for (Entry entry : level) {
      below.addAll(Objects.requireNonNull(entry.children));
    }
    return below;
  }

  /** All that lies below those entries, each once; for one entry, in breadth-first order. */
  List<Entry> descendants(List<Entry> tops) {
    List<Entry> descendants = new ArrayList<>();
    BitSet listed = new BitSet();
    List<Entry> level = below(tops);
    while (!level.isEmpty()) {
      level.removeIf(entry -> listed.get(entry.id));
      level.forEach(entry -> listed.set(entry.id));
      descendants.addAll(level);
      level = below(level);
    }
    return descendants;
  }

  /** Reads what is still unread of those attributes. Elements in values become their text. */
  void load(List<Entry> entries, List<Attribute<?>> attributes) {
    List<@Nullable Object[]> wanted = new ArrayList<>();
    attributes.forEach(attribute -> wanted.add(column(attribute)));
    List<Entry> unread = new ArrayList<>();
    BitSet incomplete = new BitSet();
    for (Entry entry : entries) {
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
    for (List<Entry> batch : Lists.partition(unread, BATCH)) {
      store(batch, asked, read(batch, asked));
    }
  }

  /** Reads without keeping, and leaves nodes in values as they are. */
  Readings read(List<Entry> entries, List<Attribute<?>> attributes) {
    Failures.checkInterrupt("reading a tree");
    return Reads.read(reader, nodes(entries), attributes);
  }

  /** A value that {@link #load} has read. */
  @Nullable Object value(Entry entry, Attribute<?> attribute) {
    @Nullable Object[] column = columns.get(attribute);
    Object value = column != null && entry.id < column.length ? column[entry.id] : null;
    return value == MISSING ? null : value;
  }

  Role role(Entry entry) {
    return value(entry, Attribute.ROLE) instanceof Role role ? role : Role.ELEMENT;
  }

  String title(Entry entry) {
    return Objects.toString(value(entry, Attribute.TITLE), "");
  }

  private void store(List<Entry> batch, List<Attribute<?>> attributes, Readings readings) {
    for (Attribute<?> attribute : attributes) {
      @Nullable Object[] column = column(attribute);
      List<Node> mentioned = new ArrayList<>();
      for (int i = 0; i < batch.size(); i++) {
        Entry entry = batch.get(i);
        Object value = readings.get(i, attribute);
        entry.gone |= readings.isGone(i);
        column[entry.id] = value == null ? MISSING : value;
        if (mayHoldNodes(value)) {
          mentioned.addAll(Reads.nodesIn(value));
        }
      }
      if (!mentioned.isEmpty()) {
        Map<Node, String> texts = Reads.texts(reader, mentioned);
        for (Entry entry : batch) {
          column[entry.id] =
              Reads.replaceNodes(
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

  private void adopt(Entry parent, Children children) {
    List<Entry> adopted =
        children.nodes().isEmpty() ? List.of() : new ArrayList<>(children.nodes().size());
    for (Node node : children.nodes()) {
      if (met.add(node)) {
        adopted.add(new Entry(met.size() - 1, node, parent));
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

  private static List<Node> nodes(List<Entry> entries) {
    List<Node> nodes = new ArrayList<>(entries.size());
    entries.forEach(entry -> nodes.add(entry.node));
    return nodes;
  }
}
