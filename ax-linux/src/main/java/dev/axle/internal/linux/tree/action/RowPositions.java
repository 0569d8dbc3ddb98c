package dev.axle.internal.linux.tree.action;

import com.google.common.collect.Iterables;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.Grid;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.geometry.Clipping;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Estimates where a row lies that its toolkit gives no position while it is out of view. */
final class RowPositions {
  private RowPositions() {}

  /** Its own frame; or else where its row would be if all rows were like those that show. */
  static @Nullable Rect frameOf(AtSpiElement element) {
    Rect own = element.frame();
    if (isPlaced(own)) {
      return own;
    }
    AtSpiElement row =
        element.is(Role.ROW) ? element : TreeWalk.ancestor(element, above -> above.is(Role.ROW));
    AtSpiElement list = row == null ? null : TreeWalk.ancestor(row, above -> above.grid() != null);
    Grid grid = list == null ? null : list.grid();
    // What is hidden in a row that shows is not out of view.
    if (row == null || list == null || grid == null || isPlaced(row.frame())) {
      return own;
    }
    int index = grid.indexOf(row);
    Rect whole = list.frame();
    if (whole != null && index >= 0 && isLongerThanItsArea(list, whole)) {
      double pitch = (double) whole.height() / grid.rowCount();
      return new Rect(whole.x(), whole.y() + (int) (pitch * index), whole.width(), (int) pitch);
    }
    List<AtSpiElement> showing = grid.showingRows();
    if (showing.isEmpty() || index < 0) {
      return own;
    }
    int firstIndex = grid.indexOf(showing.get(0));
    int lastIndex = grid.indexOf(Iterables.getLast(showing));
    Rect first = showing.get(0).frame();
    Rect last = Iterables.getLast(showing).frame();
    if (first == null || last == null || (index >= firstIndex && index <= lastIndex)) {
      return own;
    }
    double pitch =
        last.y() > first.y()
            ? (double) (last.y() - first.y()) / (lastIndex - firstIndex)
            : first.height();
    int y = (int) Math.max(-1e9, Math.min(1e9, first.y() + pitch * (index - firstIndex)));
    return new Rect(first.x(), y, first.width(), first.height());
  }

  private static boolean isPlaced(@Nullable Rect frame) {
    return frame != null && !frame.isEmpty();
  }

  /** Such a list is as long as all its rows, and moves behind the area that scrolls it. */
  private static boolean isLongerThanItsArea(AtSpiElement list, Rect whole) {
    AtSpiElement area = Iterables.getFirst(Clipping.clippers(list), null);
    Rect port = area == null || !area.is(Role.SCROLL_AREA) ? null : area.frame();
    return port != null
        && whole.height() > port.height()
        && !list.backingWidget().raw.is(AtSpiState.MANAGES_DESCENDANTS);
  }
}
