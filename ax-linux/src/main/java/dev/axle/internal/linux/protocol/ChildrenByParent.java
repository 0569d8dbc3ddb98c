package dev.axle.internal.linux.protocol;

import dev.axle.model.internal.backend.ChildList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The objects of a bulk reply, grouped by the parent that each names. Such a reply may leave
 * objects out, so a parent's children are believed only if it has as many as name it.
 */
final class ChildrenByParent<T> {
  private final Map<ObjectRef, List<T>> byParent = new HashMap<>();

  ChildrenByParent(List<T> items, Function<T, @Nullable ObjectRef> parentOf) {
    for (T item : items) {
      ObjectRef parent = parentOf.apply(item);
      if (parent != null) {
        byParent.computeIfAbsent(parent, absent -> new ArrayList<>()).add(item);
      }
    }
  }

  /** The items that name that parent, in the order of the reply. */
  List<T> of(@Nullable ObjectRef parent) {
    return byParent.getOrDefault(parent, List.of());
  }

  /** The items that name that parent if they can be believed to be its children, or else null. */
  @Nullable List<T> childrenOf(ObjectRef parent, int childCount) {
    List<T> claimants = of(parent);
    return claimants.size() == childCount && childCount <= ChildList.MOST_LISTED ? claimants : null;
  }
}
