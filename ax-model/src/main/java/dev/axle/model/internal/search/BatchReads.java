package dev.axle.model.internal.search;

import static dev.axle.model.Attribute.CHILDREN;
import static dev.axle.model.Attribute.FRAME;
import static dev.axle.model.Attribute.POSITION;
import static dev.axle.model.Attribute.ROLE;
import static dev.axle.model.Attribute.SIZE;
import static dev.axle.model.Attribute.SUBROLE;
import static dev.axle.model.Attribute.TITLE;
import static dev.axle.model.Attribute.VALUE;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.axle.model.Attribute;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.AttributeBatch;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.backend.TreeReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Batched reads, with the attributes that the model derives from a back end's. */
public final class BatchReads {
  private static final Map<Attribute<?>, Attribute<?>> DERIVED_FROM =
      Map.of(SUBROLE, ROLE, POSITION, FRAME, SIZE, FRAME, CHILDREN, ROLE);

  private BatchReads() {}

  /** What to ask a back end for in order to have those attributes. */
  static Set<Attribute<?>> sources(Collection<? extends Attribute<?>> attributes) {
    Set<Attribute<?>> sources = new LinkedHashSet<>();
    attributes.forEach(attribute -> sources.add(DERIVED_FROM.getOrDefault(attribute, attribute)));
    return sources;
  }

  /** Those attributes, and those that are derived from them. */
  public static List<Attribute<?>> withDerived(List<Attribute<?>> attributes) {
    Set<Attribute<?>> all = new LinkedHashSet<>();
    for (Attribute<?> known : Attribute.values()) {
      if (attributes.contains(DERIVED_FROM.getOrDefault(known, known))) {
        all.add(known);
      }
    }
    all.addAll(attributes);
    return List.copyOf(all);
  }

  public static AttributeBatch read(
      TreeReader reader, List<? extends Node> nodes, List<Attribute<?>> attributes) {
    if (attributes.stream().noneMatch(DERIVED_FROM::containsKey)) {
      return reader.read(nodes, attributes);
    }
    AttributeBatch sources = reader.read(nodes, List.copyOf(sources(attributes)));
    List<ChildList> children = attributes.contains(CHILDREN) ? reader.children(nodes) : List.of();
    AttributeBatch values = new AttributeBatch(nodes.size(), attributes);
    for (int i = 0; i < nodes.size(); i++) {
      if (sources.isGone(i)) {
        values.markGone(i);
      }
      for (Attribute<?> attribute : attributes) {
        Object source = sources.get(i, DERIVED_FROM.getOrDefault(attribute, attribute));
        values.set(
            i,
            attribute,
            attribute.equals(CHILDREN) ? children.get(i).nodes() : derive(attribute, source));
      }
    }
    return values;
  }

  private static @Nullable Object derive(Attribute<?> attribute, @Nullable Object source) {
    if (attribute.equals(SUBROLE) && source instanceof Role role) {
      return role.parent().orElse(Role.ELEMENT).equals(Role.ELEMENT) ? null : role;
    } else if (attribute.equals(POSITION) && source instanceof Rect frame) {
      return frame.position();
    } else if (attribute.equals(SIZE) && source instanceof Rect frame) {
      return frame.size();
    }
    return source;
  }

  /** What each node says: its value if that is text and not empty, otherwise its title. */
  static Map<Node, String> texts(TreeReader reader, Collection<Node> nodes) {
    List<Node> distinct = List.copyOf(new LinkedHashSet<>(nodes));
    Map<Node, String> texts = new HashMap<>();
    if (!distinct.isEmpty()) {
      AttributeBatch values = reader.read(distinct, List.of(VALUE, TITLE));
      for (int i = 0; i < distinct.size(); i++) {
        texts.put(distinct.get(i), text(values.get(i, VALUE), values.get(i, TITLE)));
      }
    }
    return texts;
  }

  public static String text(@Nullable Object value, @Nullable Object title) {
    return value instanceof String text && !text.isEmpty() ? text : Objects.toString(title, "");
  }

  /** The nodes in a value: itself, or those in its lists and maps. */
  public static List<Node> nodesIn(@Nullable Object value) {
    if (value instanceof Node node) {
      return List.of(node);
    }
    Object items = value instanceof Map<?, ?> map ? map.values() : value;
    if (!(items instanceof Collection<?> collection)) {
      return List.of();
    }
    List<Node> nodes = new ArrayList<>();
    collection.forEach(item -> nodes.addAll(nodesIn(item)));
    return nodes;
  }

  /** An immutable copy of a value, with each node in it replaced. */
  public static Object replaceNodes(Object value, Function<Node, Object> replacement) {
    if (value instanceof Node node) {
      return replacement.apply(node);
    }
    if (value instanceof List<?> items) {
      var replaced = ImmutableList.builder();
      items.forEach(item -> replaced.add(replaceNodes(item, replacement)));
      return replaced.build();
    }
    if (value instanceof Map<?, ?> members) {
      var replaced = ImmutableMap.builder();
      members.forEach((key, member) -> replaced.put(key, replaceNodes(member, replacement)));
      return replaced.buildOrThrow();
    }
    return value;
  }
}
