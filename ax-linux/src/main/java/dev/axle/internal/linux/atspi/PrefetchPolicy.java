package dev.axle.internal.linux.atspi;

import dev.axle.internal.linux.tree.element.AppView;

/**
 * Decides when a walk has grown so large that reading the whole tree at once is the cheaper way to
 * go on. A walk prefetches at most once.
 */
final class PrefetchPolicy {
  private static final int FEWEST_NODES = 120;
  private static final int ITEMS_FOR_ONE_NODE = 12;

  /** How many objects the application's last prefetch read. */
  private static final class LastPrefetch {
    volatile int items;
  }

  private boolean allowed;

  PrefetchPolicy(boolean allowed) {
    this.allowed = allowed;
  }

  /** Rules out a prefetch for the rest of the walk. */
  void cancel() {
    allowed = false;
  }

  /** Prefetches if that pays for a walk that reaches so many nodes. */
  void prefetchIfWorthIt(AppView view, int nodes) {
    if (allowed) {
      LastPrefetch last = view.application().state(LastPrefetch.class, LastPrefetch::new);
      if (nodes > Math.max(FEWEST_NODES, last.items / ITEMS_FOR_ONE_NODE)
          && last.items < AtSpiTreeReader.MOST_KEPT) {
        allowed = false;
        last.items = view.application().profile().prefetchTree(view);
      }
    }
  }
}
