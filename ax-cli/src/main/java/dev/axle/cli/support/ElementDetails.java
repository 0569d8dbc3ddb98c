package dev.axle.cli.support;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads all of one element's attributes and actions, and formats them for output. */
public final class ElementDetails {
  private static final Set<Attribute<?>> TOLD_BY_THE_TREE =
      Set.of(
          Attribute.ROLE,
          Attribute.SUBROLE,
          Attribute.POSITION,
          Attribute.SIZE,
          Attribute.PARENT,
          Attribute.CHILDREN,
          Attribute.WINDOW,
          Attribute.WINDOWS,
          Attribute.ROWS,
          Attribute.SELECTED_ROWS);

  /** The known attributes, less those that repeat a snapshot's shape, roles and frames. */
  public static final List<Attribute<?>> OWN_ATTRIBUTES =
      Attribute.values().stream()
          .filter(attribute -> !TOLD_BY_THE_TREE.contains(attribute))
          .toList();

  private ElementDetails() {}

  /** As the members of a JSON object. */
  public static Map<String, Object> of(Element element) {
    Map<Attribute<?>, Object> values = new LinkedHashMap<>(element.getAll(element.attributes()));
    values.remove(Attribute.ACTIONS);
    values.remove(Attribute.RELATIONS);
    return ImmutableMap.of(
        "role", element.role(),
        "title", element.title(),
        "path", element.path(),
        "attributes", values,
        "writable", values.keySet().stream().filter(element::isWritable).toList(),
        "parameterized_attributes", element.parameterizedAttributes(),
        "actions", element.actions(),
        "relations", element.getOptional(Attribute.RELATIONS).orElse(Map.of()),
        "notifications", element.notifications());
  }

  /** As lines of the form "name: value". What is empty is left out. */
  public static List<String> lines(Element element) {
    Map<String, Object> details = new LinkedHashMap<>(of(element));
    details.keySet().removeAll(List.of("role", "title"));
    List<String> lines = new ArrayList<>();
    details.forEach(
        (name, value) -> {
          Map<?, ?> members = name.equals("attributes") ? (Map<?, ?>) value : Map.of(name, value);
          members.forEach(
              (member, held) -> {
                String text =
                    show(member.equals(Attribute.CHILDREN) ? ((List<?>) held).size() : held);
                if (!text.isEmpty()) {
                  lines.add(Texts.escapeControls(member + ": " + text));
                }
              });
        });
    return lines;
  }

  /** A value as short text, with the items of a list or a map on one line. */
  public static String show(Object value) {
    if (value instanceof Element element) {
      String title = element.title();
      return element.role() + (title.isEmpty() ? "" : " " + Texts.quoteBriefly(title));
    } else if (value instanceof List<?> items) {
      return items.stream().map(ElementDetails::show).collect(joining(", "));
    } else if (value instanceof Map<?, ?> members) {
      return members.entrySet().stream()
          .map(member -> member.getKey() + " " + show(member.getValue()))
          .collect(joining("; "));
    }
    return Attribute.format(value);
  }
}
