package dev.axle.internal.linux.pairing;

import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.window.WindowInfo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Remembers which of an application's look-alike windows is which, for as long as they last. */
final class ProvedPairs {
  private final Map<ObjectRef, Integer> ids = new HashMap<>();

  static ProvedPairs of(AppView view) {
    return view.application().state(ProvedPairs.class, ProvedPairs::new);
  }

  /** The id of its window on the display, or 0. */
  synchronized int idOf(Widget window) {
    return ids.getOrDefault(window.raw.ref(), 0);
  }

  synchronized void add(Widget window, int id) {
    ids.values().remove(id);
    ids.put(window.raw.ref(), id);
  }

  synchronized void keepOnly(List<WindowInfo> onDisplay) {
    ids.values().removeIf(id -> onDisplay.stream().noneMatch(window -> window.id() == id));
  }
}
