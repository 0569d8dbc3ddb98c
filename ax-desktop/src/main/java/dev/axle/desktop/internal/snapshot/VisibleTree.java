package dev.axle.desktop.internal.snapshot;

import static dev.axle.model.Attribute.CHECKED;
import static dev.axle.model.Attribute.ENABLED;
import static dev.axle.model.Attribute.EXPANDED;
import static dev.axle.model.Attribute.SELECTED;
import static dev.axle.model.Attribute.SHOWING;
import static dev.axle.model.Attribute.TITLE;
import static dev.axle.model.Attribute.VALUE;

import com.google.common.collect.Maps;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import dev.axle.model.Snapshot;
import dev.axle.model.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reduces a tree to what a snapshot file records: the elements that a user meets, without the
 * layout.
 */
final class VisibleTree {
  /** The attributes that a file records. One that a line leaves out must have its default value. */
  static final List<Attribute<?>> RECORDED =
      List.of(TITLE, VALUE, ENABLED, CHECKED, SELECTED, EXPANDED);

  private static final Set<Role> WRAPPERS = Set.of(Role.GROUP, Role.SCROLL_AREA, Role.ELEMENT);
  private static final Set<Role> DECORATION = Set.of(Role.SCROLL_BAR, Role.SEPARATOR, Role.COLUMN);

  private VisibleTree() {}

  static Snapshot of(Snapshot root) {
    return prune(root, root.get(SHOWING).orElse(true));
  }

  /** Returns those of {@link #RECORDED} that differ from their defaults. */
  static Map<Attribute<?>, Object> recorded(Snapshot element) {
    Map<Attribute<?>, Object> recorded = new LinkedHashMap<>();
    for (Attribute<?> attribute : RECORDED) {
      Object value = element.values().get(attribute);
      if (value != null && !isDefault(element, attribute, value)) {
        recorded.put(attribute, value);
      }
    }
    return recorded;
  }

  static String line(Snapshot element) {
    StringBuilder line = new StringBuilder(element.role().name());
    recorded(element)
        .forEach((attribute, value) -> line.append(' ').append(part(attribute, value)));
    return line.toString();
  }

  private static String part(Attribute<?> attribute, Object value) {
    if (attribute.type() == Boolean.class && value.equals(true)) {
      return attribute.name();
    }
    String text = value instanceof String string ? Texts.quote(string) : Attribute.format(value);
    return attribute.equals(TITLE) ? text : attribute + "=" + text;
  }

  private static boolean isDefault(Snapshot element, Attribute<?> attribute, Object value) {
    if (attribute.equals(VALUE)) {
      return value.equals("")
          || value.equals(element.title())
          || value.equals(element.values().get(CHECKED))
          || element.role().isA(Role.SECURE_TEXT_FIELD);
    }
    return value.equals("") || value.equals(attribute.equals(ENABLED));
  }

  private static Snapshot prune(Snapshot element, boolean onlyShowing) {
    List<Snapshot> children = new ArrayList<>();
    for (Snapshot child : element.children()) {
      if (DECORATION.contains(child.role()) || (onlyShowing && !child.get(SHOWING).orElse(true))) {
        continue;
      }
      Snapshot pruned = prune(child, onlyShowing);
      boolean wrapper = WRAPPERS.contains(pruned.role()) && pruned.title().isEmpty();
      children.addAll(wrapper ? pruned.children() : List.of(pruned));
    }
    Map<Attribute<?>, Object> values =
        Maps.transformValues(
            element.values(),
            value -> value instanceof String text ? Texts.normalize(text) : value);
    children.removeIf(
        child -> repeats(child, values.get(TITLE) instanceof String title ? title : ""));
    return Snapshot.of(element.role(), values, children);
  }

  /** Some toolkits draw a control's title with a label of its own. */
  private static boolean repeats(Snapshot child, String title) {
    return child.role().equals(Role.STATIC_TEXT)
        && child.children().isEmpty()
        && child.title().equals(title)
        && !recorded(child).containsKey(VALUE);
  }
}
