package dev.axle.internal.linux.atspi;

import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Distinguishes the objects that have had the same address, in a toolkit that reuses addresses. An
 * address that was seen empty and answers again is in its next generation.
 */
final class ReusedAddressTracker {
  private static final int MOST_KEPT = 10_000;

  private final Set<ObjectRef> vacant = ConcurrentHashMap.newKeySet();
  private final Map<ObjectRef, Integer> reused = new ConcurrentHashMap<>();

  /** The generation of what was last seen at that address. */
  int last(ObjectRef ref) {
    return reused.isEmpty() ? 0 : reused.getOrDefault(ref, 0);
  }

  /** The generation of what is at an element's address now, or else was there last. */
  int of(AtSpiElement element) {
    ObjectRef ref = element.address().ref();
    if (!vacant.isEmpty() && vacant.contains(ref) && element.responds() && vacant.remove(ref)) {
      reused.merge(ref, 1, Integer::sum);
    }
    return last(ref);
  }

  /** Takes note if an element's object has gone. */
  void notice(AtSpiElement element) {
    if (!element.responds() && element.view.application().profile().reusesAddresses()) {
      if (vacant.size() > MOST_KEPT) {
        vacant.clear();
      }
      vacant.add(element.address().ref());
    }
  }
}
