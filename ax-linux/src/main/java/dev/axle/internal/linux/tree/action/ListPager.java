package dev.axle.internal.linux.tree.action;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.axle.internal.linux.tree.content.WidgetValues;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.Grid;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.Clipping;
import dev.axle.internal.linux.tree.geometry.ScaleDetector;
import dev.axle.model.Match;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.VerbDeadline;
import dev.axle.model.internal.text.NaturalOrder;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Scrolls a list until a wanted row is in the tree. A huge list is asked for its rows by index. A
 * virtual list, which makes only those near the view, is turned page by page.
 */
public final class ListPager {
  private static final int ROWS_AT_ONCE = 256;
  private static final int WIDEST_READ = 32;

  /** A list makes its new rows with its next frame. */
  private static final Duration REFILL_TIME = Duration.ofSeconds(3);

  private record ShownRows(List<String> titles, List<Rect> frames) {}

  private final Widget list;
  private final AppView view;
  private final BooleanSupplier found;
  private final Deadline deadline;

  private ListPager(Widget list, BooleanSupplier found) {
    this.list = list;
    this.view = list.view;
    this.found = found;
    this.deadline = VerbDeadline.current().orElseGet(view::effectDeadline);
  }

  /** Whether it is known to have rows that are not in the tree. */
  public static boolean holdsMoreRows(Widget list) {
    if (list.listing().partial() || list.holdsMoreRows()) {
      return true;
    }
    Widget bar = list.makesRowsOnDemand() ? barOf(list) : null;
    if (bar == null) {
      return false;
    }
    // Some versions count the last page in the bar's range, and some do not.
    Rect port = Clipping.visibleFrame(list);
    double range = Objects.requireNonNullElse(WidgetValues.maximum(bar), 0.0);
    List<? extends AtSpiElement> rows = rowsOf(list);
    int showing = showingRows(list).size();
    double pages = range * ScaleDetector.scale(list.view) / Math.max(1, port.height());
    return showing > 0 && bar.isShowing() && rows.size() < showing * Math.max(pages, 1.5) * 0.8;
  }

  /** See {@code Backend.pageThrough}. */
  public static boolean pageThrough(Widget list, @Nullable Match text, BooleanSupplier found) {
    ListPager pager = new ListPager(list, found);
    Grid grid = list.grid();
    if (grid != null && list.listing().partial()) {
      return pager.scan(grid, text);
    }
    if (!list.makesRowsOnDemand()) {
      return false;
    }
    Widget bar = barOf(list);
    if (bar != null) {
      return pager.byBar(bar, text);
    }
    return list.holdsMoreRows() && (pager.byPages(1) || pager.byPages(-1));
  }

  private boolean scan(Grid grid, @Nullable Match text) {
    if (text != null && text.operand() instanceof String title && bisect(grid, title)) {
      return true;
    }
    int rows = grid.rowCount();
    List<Integer> columns = Grid.indexes(Math.min(grid.columnCount(), WIDEST_READ));
    int atOnce = text == null ? Math.max(1, grid.rows().size() - 1) : ROWS_AT_ONCE;
    for (int first = 0; first < rows; first += Math.min(atOnce, rows - first)) {
      checkTime();
      List<Integer> run =
          ContiguousSet.closedOpen(first, first + Math.min(atOnce, rows - first)).asList();
      // A view of its own lets go of these rows again.
      Grid fresh =
          Objects.requireNonNull(new AppView(view.application()).widget(list.raw.ref()).grid());
      List<Integer> likely =
          text == null ? List.of(Iterables.getLast(run)) : saying(fresh, run, columns, text);
      if (likely.stream().anyMatch(row -> isFoundAt(grid, row))) {
        return true;
      }
    }
    return false;
  }

  /** Most long lists are sorted, and a few looks then do what would take thousands. */
  private boolean bisect(Grid grid, String title) {
    int low = 0;
    int high = grid.rowCount() - 1;
    int order = Integer.signum(NaturalOrder.compare(titleAt(grid, high), titleAt(grid, low)));
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (order * NaturalOrder.compare(title, titleAt(grid, middle)) > 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return NaturalOrder.compare(title, titleAt(grid, low)) == 0 && isFoundAt(grid, low);
  }

  private boolean isFoundAt(Grid grid, int row) {
    AtSpiElement cell = grid.cell(row, 0);
    if (cell != null) {
      cell.actions().scrollIntoView();
    }
    return found.getAsBoolean();
  }

  private static String titleAt(Grid grid, int row) {
    AtSpiElement cell = grid.cell(row, 0);
    return cell == null ? "" : cell.title();
  }

  private static List<Integer> saying(
      Grid grid, List<Integer> rows, List<Integer> columns, Match text) {
    AtSpiElement any = grid.cell(rows.get(0), 0);
    return any == null
        ? List.of()
        : any
            .view
            .filter(
                Lists.cartesianProduct(rows, columns),
                place -> {
                  AtSpiElement cell = grid.cell(place.get(0), place.get(1));
                  return cell != null && text.test(cell.title());
                })
            .stream()
            .map(place -> place.get(0))
            .distinct()
            .toList();
  }

  private boolean byBar(Widget bar, @Nullable Match text) {
    double start = position(bar);
    double page = Clipping.visibleFrame(list).height() / ScaleDetector.scale(view);
    if (text != null && text.operand() instanceof String title && bisect(bar, title, page)) {
      return true;
    }
    int showing = Math.max(1, showingRows(list).size());
    // Rows that are made ahead of the view need not be passed twice.
    double stride = Math.max(1, page * Math.max(0.9, 0.4 * rowsOf(list).size() / showing));
    moveTo(bar, 0);
    do {
      if (found.getAsBoolean()) {
        return true;
      }
    } while (moveTo(bar, position(bar) + stride));
    moveTo(bar, start);
    return false;
  }

  private boolean bisect(Widget bar, String title, double page) {
    List<String> start = showingTitles();
    if (start.size() < 2) {
      return false;
    }
    int order = Integer.signum(NaturalOrder.compare(Iterables.getLast(start), start.get(0)));
    double low = -page;
    double high = Objects.requireNonNullElse(WidgetValues.maximum(bar), 0.0) + page;
    while (high - low > Math.max(2, page / 2)) {
      double middle = Math.floor((low + high) / 2);
      moveTo(bar, middle);
      List<String> titles = showingTitles();
      if (titles.isEmpty()) {
        break;
      }

      if (order * NaturalOrder.compare(title, Iterables.getLast(titles)) > 0) {
        low = middle;
      } else if (order * NaturalOrder.compare(title, titles.get(0)) < 0) {
        high = middle;
      } else {
        break;
      }
    }
    return found.getAsBoolean();
  }

  private boolean byPages(int direction) {
    Set<ShownRows> seen = new HashSet<>();
    for (ShownRows before = shownRows(); seen.add(before); before = shownRows()) {
      checkTime();
      if (!list.actions().turnPage(direction)) {
        return false;
      }
      awaitOtherRows(before);
      if (found.getAsBoolean()) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the bar has moved. */
  private boolean moveTo(Widget bar, double position) {
    checkTime();
    ShownRows before = shownRows();
    if (Scroller.drag(bar, position - position(bar)) == 0) {
      return false;
    }
    awaitOtherRows(before);
    return true;
  }

  /** One reading may mix the old rows with the new, so two in a row must agree. */
  private void awaitOtherRows(ShownRows before) {
    AtomicReference<ShownRows> last = new AtomicReference<>(before);
    view.awaitEffect(
        () -> {
          ShownRows now = shownRows();
          return now.equals(last.getAndSet(now)) && !now.equals(before) && !now.titles().isEmpty();
        },
        VerbDeadline.atMost(REFILL_TIME));
  }

  private ShownRows shownRows() {
    return new ShownRows(showingTitles(), view.collect(showingRows(list), AtSpiElement::frame));
  }

  private List<String> showingTitles() {
    return view.each(showingRows(list), AtSpiElement::title);
  }

  private void checkTime() {
    if (deadline.hasPassed()) {
      throw new WaitTimeoutException(
          WaitTimeoutException.Reason.STILL_SEARCHING,
          "Axle was still paging through %s after %s, and had not come to the item. Raise the timeout."
              .formatted(list.label(), deadline));
    }
  }

  private static List<? extends AtSpiElement> rowsOf(Widget list) {
    Grid grid = list.grid();
    return grid == null ? List.of() : grid.rows();
  }

  private static List<AtSpiElement> showingRows(Widget list) {
    Grid grid = list.grid();
    return grid == null ? List.of() : grid.showingRows();
  }

  private static double position(Widget bar) {
    return Objects.requireNonNullElse(WidgetValues.number(bar), 0.0);
  }

  private static @Nullable Widget barOf(Widget list) {
    AtSpiElement area =
        Iterables.getFirst(
            list.view.filter(Clipping.clippers(list), around -> around.is(Role.SCROLL_AREA)), null);
    return area == null ? null : Scroller.verticalBar(area);
  }
}
