package dev.axle.internal.linux.tree;

import com.google.common.primitives.Ints;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.tree.Part.Listing;
import dev.axle.model.CellIndex;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.ChildList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The one shape of all trees: tables hold rows that hold cells, a cell holds its text or check box,
 * and a menu item holds its submenu. What a toolkit leaves out is made up.
 */
final class Structure {
  private static final int LISTED_FOR_TWO_CALLS = 16;

  private Structure() {}

  static Listing childrenOf(Widget widget) {
    if (widget.grid() instanceof BareCells table) {
      return table.listing();
    }
    if (widget.raw.childCount() > ChildList.MOST_LISTED) {
      return new Listing(OnScreen.children(widget), true);
    }
    if (widget.holdsItemsDirectly()) {
      return Listing.of(List.of(new MadeUpMenu(widget)));
    }
    List<Widget> own = widget.ownChildren();
    return own.isEmpty() && widget.is(Role.CELL) ? CellContent.of(widget) : Listing.of(own);
  }

  static Listing adopt(Part parent, Listing listing) {
    for (Part child : listing.parts()) {
      if (child instanceof Widget widget && !widget.raw.ref().isRoot()) {
        widget.setListedBy(parent);
      }
    }
    return listing;
  }

  static @Nullable Part parentOf(Widget widget) {
    // What is known by its place may name another parent than its table, or none.
    Widget parent =
        widget.address().column() >= 0 ? widget.containerWidget() : widget.parentWidget();
    if (parent == null) {
      return null;
    }
    if (parent.grid() instanceof BareCells table) {
      Part row = table.rowOf(widget);
      return row != null ? row : parent;
    }
    return parent.holdsItemsDirectly() ? new MadeUpMenu(parent) : parent.element();
  }

  static int childCount(Widget widget) {
    if (widget.grid() instanceof BareCells table) {
      return Ints.saturatedCast((long) table.headers().size() + table.rowCount());
    }
    int count = widget.raw.childCount();
    return count > ChildList.MOST_LISTED ? count : widget.children().size();
  }

  static @Nullable Part childAt(Widget widget, int index) {
    if (index >= childCount(widget)) {
      return null;
    }
    if (widget.grid() instanceof BareCells table) {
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
  static boolean areAtTheirIndexes(Widget parent, List<Part> children) {
    int count = parent.raw.childCount();
    if (count < children.size() * LISTED_FOR_TWO_CALLS
        || count > ChildList.MOST_LISTED
        || !(parent.is(Role.GROUP) || parent.is(Role.WEB_AREA))) {
      return false;
    }
    Predicate<Part> isAtItsIndex =
        part ->
            part instanceof Widget child
                && child.raw.indexInParent() >= 0
                && child.raw.ref().equals(parent.raw.childAt(child.raw.indexInParent()));
    return parent.view.filter(children, isAtItsIndex).size() == children.size();
  }

  /** A toolkit may hand out a new object for a cell each time; its table knows the lasting one. */
  static Part elementFor(Widget widget) {
    Widget parent = widget.is(Role.CELL) ? widget.containerWidget() : null;
    if (parent != null && parent.grid() instanceof BareCells table) {
      CellIndex place = table.placeOf(widget);
      Widget lasting = place == null ? null : table.cell(place.row(), place.column());
      return lasting != null ? lasting : widget;
    }
    return widget;
  }

  static @Nullable Grid gridOf(Widget widget) {
    return switch (widget.raw.kind()) {
      case TABLE, TREE, TREE_TABLE ->
          hasBareCells(widget) ? new BareCells(widget) : new RealRows(widget);
      case LIST, LIST_BOX -> new RealRows(widget);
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
            .contains(last.raw.kind());
  }
}
