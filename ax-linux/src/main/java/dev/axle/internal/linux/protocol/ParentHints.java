package dev.axle.internal.linux.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Remembers each object's last known parent, so that a climb to the root asks all likely ancestors
 * in one round trip. That spares a search after a change a third of its round trips or more. A hint
 * only says whom to ask, and is never taken for the answer.
 */
final class ParentHints {
  private static final int MOST_KEPT = 10_000;
  private static final int LONGEST_LINE = 32;
  private static final int MOST_SIBLINGS = 32;

  private final Map<ObjectRef, ObjectRef> parents = new ConcurrentHashMap<>();

  void note(ObjectRef parent, List<?> children) {
    if (parents.size() > MOST_KEPT) {
      parents.clear();
    }
    if (children.size() <= MOST_SIBLINGS) {
      children.forEach(child -> parents.put((ObjectRef) child, parent));
    }
  }

  /** Its likely ancestors, short of the root. */
  List<ObjectRef> above(ObjectRef ref) {
    List<ObjectRef> line = new ArrayList<>();
    ObjectRef next = parents.get(ref);
    while (next != null && !next.isRoot() && line.size() < LONGEST_LINE) {
      line.add(next);
      next = parents.get(next);
    }
    return line;
  }
}
