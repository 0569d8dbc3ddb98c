package dev.axle.swing.internal.describe;

import java.awt.Component;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies "hidden", "modal" and the reading order to a container's children. */
public final class ReadingOrder {
  private ReadingOrder() {}

  /** Items that are no components are kept, after those that the order names. */
  public static <T> List<T> arrange(@Nullable DescriptionData container, List<T> children) {
    List<T> kept = new ArrayList<>(children.size());
    for (T child : children) {
      Component component = unwrap(child);
      DescriptionData description = component == null ? null : DescriptionData.find(component);
      if (description == null) {
        kept.add(child);
      } else if (!description.hidden.getAsBoolean()) {
        if (description.modal && description.component.isVisible()) {
          return List.of(child);
        }
        kept.add(child);
      }
    }
    if (container != null && !container.readingOrder.isEmpty()) {
      kept.sort(Comparator.comparingInt(child -> place(container.readingOrder, child)));
    }
    return kept;
  }

  /** The virtual elements that can be reached. */
  public static List<DescriptionData> elements(DescriptionData owner) {
    List<DescriptionData> shown =
        owner.elements.stream().filter(each -> !each.hidden.getAsBoolean()).toList();
    return shown.stream().filter(each -> each.modal).findFirst().map(List::of).orElse(shown);
  }

  private static int place(List<Component> order, Object child) {
    int index = Math.max(order.indexOf(child), order.indexOf(unwrap(child)));
    return index < 0 ? order.size() : index;
  }

  private static @Nullable Component unwrap(Object child) {
    if (child instanceof AccessibleWrapper wrapper) {
      return wrapper.content();
    }
    return child instanceof Component component ? component : null;
  }
}
