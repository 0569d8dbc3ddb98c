package dev.axle.swing.internal.backend;

import dev.axle.model.Match;
import dev.axle.model.internal.VerbDeadline;
import dev.axle.swing.internal.rows.RowContainerNode;
import java.awt.Rectangle;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Scrolls a list that is too long for the tree to hold, until a search finds its row. */
final class RowPager {
  /** Keeps each trip to the event thread short. */
  private static final int ROWS_PER_TRIP = 500;

  private final EventThread thread;
  private final RowContainerNode list;

  RowPager(EventThread thread, RowContainerNode list) {
    this.thread = thread;
    this.list = list;
  }

  /** Stops only at the rows that say the text. If no row is found, it scrolls back. */
  boolean pageThrough(@Nullable Match text, BooleanSupplier found) {
    Rectangle start = thread.call(list::visibleArea);
    int next = 0;
    while (next < thread.call(list::rowCount)) {
      VerbDeadline.checkSearch();
      int from = next;
      int after = thread.call(() -> list.showFirstSaying(text, from, ROWS_PER_TRIP));
      if (after >= 0 && found.getAsBoolean()) {
        return true;
      }
      next = after >= 0 ? after : from + ROWS_PER_TRIP;
    }
    thread.act(() -> list.show(start));
    return false;
  }
}
