package dev.axle.internal.linux.tree;

import dev.axle.model.CellIndex;
import dev.axle.model.ElementGoneException;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of bare cells. It is known by its first cell, so it follows that when rows move. */
final class MadeUpRow extends MadeUp {
  MadeUpRow(Widget firstCell) {
    super(firstCell, Address.Shape.ROW);
  }

  @Override
  public Role role() {
    return Role.ROW;
  }

  @Override
  public String title() {
    return anchor.value() instanceof String text ? text : anchor.title();
  }

  @Override
  public @Nullable Part parent() {
    return anchor.containerWidget();
  }

  @Override
  public boolean exists() {
    return super.exists() && index() >= 0;
  }

  @Override
  public Listing listing() {
    return index() < 0 ? Listing.NONE : Structure.adopt(this, cells().cellsOf(index()));
  }

  @Override
  public int childCount() {
    return cells().columnCount();
  }

  @Override
  public @Nullable Part childAt(int column) {
    return index() < 0 ? null : cells().cell(index(), column);
  }

  @Override
  public @Nullable Rect frame() {
    Rect showing = around(children());
    return showing != null ? showing : anchor.frame();
  }

  @Override
  public boolean isShowing() {
    return anchor.isShowing() || around(children()) != null;
  }

  @Override
  public boolean isFocused() {
    return !view.filter(children(), Part::isFocused).isEmpty();
  }

  @Override
  public Boolean selected() {
    return index() >= 0 && cells().isRowSelected(index());
  }

  @Override
  public @Nullable Boolean expanded() {
    return expander().expanded();
  }

  @Override
  public void setExpanded(boolean expanded) {
    expander().setExpanded(expanded);
  }

  @Override
  public boolean requestSelection(boolean selected) {
    return cells().requestRowSelection(index(), selected);
  }

  @Override
  public void focus() {
    anchor.focus();
  }

  @Override
  public void confirm() {
    anchor.confirm();
  }

  private Part expander() {
    List<? extends Part> expanders = view.filter(children(), cell -> cell.expanded() != null);
    return expanders.isEmpty() ? anchor : expanders.get(0);
  }

  private int index() {
    CellIndex place = gridOrNull() == null ? null : cells().placeOf(anchor);
    return place == null ? -1 : place.row();
  }

  private @Nullable BareCells gridOrNull() {
    Widget table = anchor.containerWidget();
    return table != null && table.grid() instanceof BareCells cells ? cells : null;
  }

  private BareCells cells() {
    BareCells cells = gridOrNull();
    if (cells == null) {
      throw new ElementGoneException("The row is no longer in its table.");
    }
    return cells;
  }
}
