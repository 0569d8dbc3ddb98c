package dev.axle.internal.linux.tree.structure;

import com.google.common.primitives.Ints;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.AtSpiElement.Listing;
import dev.axle.internal.linux.tree.element.ElementAddress;
import dev.axle.internal.linux.tree.element.Grid;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.VisibleChildren;
import dev.axle.internal.linux.tree.synthetic.SyntheticMenu;
import dev.axle.internal.linux.tree.synthetic.SyntheticText;
import dev.axle.internal.linux.tree.table.CellGrid;
import dev.axle.internal.linux.tree.table.RowGrid;
import dev.axle.internal.linux.tree.table.SyntheticCellContent;
import dev.axle.internal.linux.tree.table.SyntheticColumn;
import dev.axle.internal.linux.tree.table.SyntheticRow;
import dev.axle.model.CellIndex;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.ChildList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Gives the trees of all toolkits one shape: a table holds rows that hold cells, a cell holds its
 * text or check box, and a menu item holds its submenu. It adds a synthetic element wherever a
 * toolkit leaves one out.
 */
public final class TreeNormalizer {
  private static final int LISTED_FOR_TWO_CALLS = 16;

  private TreeNormalizer() {}

  /** The element at that address; null if that is a place that its table no longer has. */
  public static @Nullable AtSpiElement resolve(AppView view, ElementAddress address) {
    Widget widget = view.widget(address.ref());
    if (address.shape() == ElementAddress.Shape.COLUMN) {
      return new SyntheticColumn(widget, address.column());
    }
    if (address.row() >= 0) {
      widget =
          widget.grid() instanceof CellGrid table
              ? table.cell(address.row(), address.column())
              : null;
    }
    if (address.row() < 0 && address.column() >= 0) {
      widget =
          widget != null && widget.grid() instanceof CellGrid table
              ? table.header(address.column())
              : null;
    }
    if (widget == null) {
      return null;
    }
    return switch (address.shape()) {
      case ROW -> new SyntheticRow(widget);
      case MENU -> new SyntheticMenu(widget);
      case CHECK_BOX, TEXT -> new SyntheticCellContent(widget, address.shape());
      case CONTAINER_TEXT -> new SyntheticText(widget);
      default -> widget;
    };
  }

  public static Listing childrenOf(Widget widget) {
    if (widget.grid() instanceof CellGrid table) {
      return table.listing();
    }
    if (widget.raw.childCount() > ChildList.MOST_LISTED) {
      return new Listing(VisibleChildren.children(widget), true);
    }
    if (widget.holdsItemsDirectly()) {
      return Listing.of(List.of(new SyntheticMenu(widget)));
    }
    List<Widget> own = widget.ownChildren();
    return own.isEmpty() && widget.is(Role.CELL)
        ? SyntheticCellContent.of(widget)
        : Listing.of(own);
  }

  public static @Nullable AtSpiElement parentOf(Widget widget) {
    // What is known by its place may name another parent than its table, or none.
    Widget parent =
        widget.address().column() >= 0 ? widget.containerWidget() : widget.parentWidget();
    if (parent == null) {
      return null;
    }
    if (parent.grid() instanceof CellGrid table) {
      AtSpiElement row = table.rowOf(widget);
      return row != null ? row : parent;
    }
    return parent.holdsItemsDirectly() ? new SyntheticMenu(parent) : parent.canonical();
  }

  public static int childCount(Widget widget) {
    if (widget.grid() instanceof CellGrid table) {
      return Ints.saturatedCast((long) table.headers().size() + table.rowCount());
    }
    int count = widget.raw.childCount();
    return count > ChildList.MOST_LISTED ? count : widget.children().size();
  }

  public static @Nullable AtSpiElement childAt(Widget widget, int index) {
    if (index >= childCount(widget)) {
      return null;
    }
    if (widget.grid() instanceof CellGrid table) {
      List<Widget> headers = table.headers();
      return index < headers.size() ? headers.get(index) : table.row(index - headers.size());
    }
    return widget.raw.childCount() > ChildList.MOST_LISTED
        ? widget.view.widgetOrNull(widget.raw.childAt(index))
        : widget.children().get(index);
  }

  /**
   * A cheap proof that a plain container lists a few of its many children. False proves nothing.
   */
  public static boolean areAtTheirIndexes(Widget parent, List<AtSpiElement> children) {
    int count = parent.raw.childCount();
    if (count < children.size() * LISTED_FOR_TWO_CALLS
        || count > ChildList.MOST_LISTED
        || !(parent.is(Role.GROUP) || parent.is(Role.WEB_AREA))) {
      return false;
    }
    Predicate<AtSpiElement> isAtItsIndex =
        element ->
            element instanceof Widget child
                && child.raw.indexInParent() >= 0
                && child.raw.ref().equals(parent.raw.childAt(child.raw.indexInParent()));
    return parent.view.filter(children, isAtItsIndex).size() == children.size();
  }

  /** A toolkit may hand out a new object for a cell each time; its table knows the lasting one. */
  public static AtSpiElement canonical(Widget widget) {
    Widget parent = widget.is(Role.CELL) ? widget.containerWidget() : null;
    if (parent != null && parent.grid() instanceof CellGrid table) {
      CellIndex place = table.placeOf(widget);
      Widget lasting = place == null ? null : table.cell(place.row(), place.column());
      return lasting != null ? lasting : widget;
    }
    return widget;
  }

  public static @Nullable Grid gridOf(Widget widget) {
    return switch (widget.raw.role()) {
      case TABLE, TREE, TREE_TABLE ->
          hasBareCells(widget) ? new CellGrid(widget) : new RowGrid(widget);
      case LIST, LIST_BOX -> new RowGrid(widget);
      default -> null;
    };
  }

  private static boolean hasBareCells(Widget table) {
    if (!table.raw.has(AtSpiInterface.TABLE)) {
      return false;
    }
    if (table.raw.is(AtSpiState.MANAGES_DESCENDANTS)) {
      return true;
    }
    int count = table.raw.childCount();
    Widget last = count == 0 ? null : table.view.widgetOrNull(table.raw.childAt(count - 1));
    return last != null
        && !Set.of(
                AtSpiRole.TABLE_ROW,
                AtSpiRole.TREE_ITEM,
                AtSpiRole.CAPTION,
                AtSpiRole.PANEL,
                AtSpiRole.SECTION)
            .contains(last.raw.role());
  }
}
