package dev.axle.model.internal.element;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import dev.axle.model.Attribute;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.backend.AttributeBatch;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.search.BatchReads;
import dev.axle.model.internal.text.Names;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads and writes an element's attributes. Values hold elements here, and nodes in a back end. */
final class AttributeAccess {
  /** What no user could change in an element that is not enabled. */
  private static final Set<Attribute<?>> OPERATING =
      Set.of(
          Attribute.VALUE,
          Attribute.CHECKED,
          Attribute.SELECTED,
          Attribute.SELECTED_ROWS,
          Attribute.SELECTED_TEXT);

  private AttributeAccess() {}

  static Map<Attribute<?>, Object> getAll(
      LiveElement element, Collection<? extends Attribute<?>> attributes) {
    List<Attribute<?>> distinct = ImmutableSet.<Attribute<?>>copyOf(attributes).asList();
    AttributeBatch batch = element.read(distinct);
    List<Node> mentioned =
        distinct.stream()
            .flatMap(each -> BatchReads.nodesIn(batch.get(0, each)).stream())
            .distinct()
            .toList();
    Map<Node, LiveElement> handles =
        Maps.uniqueIndex(element.wrapAll(mentioned), handle -> handle.node);
    var values = ImmutableMap.<Attribute<?>, Object>builder();
    for (Attribute<?> attribute : distinct) {
      Object value = batch.get(0, attribute);
      if (value != null) {
        values.put(
            attribute,
            BatchReads.replaceNodes(value, each -> Objects.requireNonNull(handles.get(each))));
      }
    }
    return values.buildOrThrow();
  }

  static <T> void set(LiveElement element, Attribute<T> attribute, T value) {
    Set<Attribute<?>> writable = element.backend().capabilities(element.node).writable();
    if (!writable.contains(attribute)) {
      throw new UnsupportedException(
          "The %s of %s is read-only in %s. %s"
              .formatted(
                  attribute,
                  element.label(),
                  element.toolkit(),
                  writable.isEmpty()
                      ? "It has nothing that can be set."
                      : "These can be set: " + Names.list(writable) + "."));
    }
    if (OPERATING.contains(attribute) && !element.getOptional(Attribute.ENABLED).orElse(true)) {
      throw new UnsupportedException(
          "Cannot set the %s of %s: it is not enabled. A locator waits until it is."
              .formatted(attribute, element.label()));
    }
    element
        .backend()
        .write(element.node, attribute, ValueCoercion.convert(element, attribute, value));
  }
}
