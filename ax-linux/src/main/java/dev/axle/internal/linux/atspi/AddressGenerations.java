package dev.axle.internal.linux.atspi;

import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.tree.Part;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Tells apart the objects that have had one address in turn, for a toolkit that reuses addresses.
 * An address that was seen empty and answers again is in its next generation.
 */
final class AddressGenerations {
  private static final int MOST_KEPT = 10_000;

  private final Set<ObjectRef> vacant = ConcurrentHashMap.newKeySet();
  private final Map<ObjectRef, Integer> reused = new ConcurrentHashMap<>();

  /** The generation of what was last seen at that address. */
  int last(ObjectRef ref) {
    return reused.isEmpty() ? 0 : reused.getOrDefault(ref, 0);
  }

  /** The generation of what is at a part's address now, or else was there last. */
  int of(Part part) {
    ObjectRef ref = part.address().ref();
    if (!vacant.isEmpty() && vacant.contains(ref) && part.answers() && vacant.remove(ref)) {
      reused.merge(ref, 1, Integer::sum);
    }
    return last(ref);
  }

  /** Takes note if a part's object has gone. */
  void notice(Part part) {
    if (!part.answers() && part.view.root().reusesAddresses()) {
      if (vacant.size() > MOST_KEPT) {
        vacant.clear();
      }
      vacant.add(part.address().ref());
    }
  }
}
