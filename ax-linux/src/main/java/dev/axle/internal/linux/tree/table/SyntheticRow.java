package dev.axle.internal.linux.tree.table;

import dev.axle.internal.linux.tree.action.InputActions;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.ElementActions;
import dev.axle.internal.linux.tree.element.ElementAddress;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.synthetic.SyntheticElement;
import dev.axle.model.CellIndex;
import dev.axle.model.ElementGoneException;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of a table that has only cells. It is identified by its first cell, so it follows that cell
 * when rows move.
 */
public final class SyntheticRow extends SyntheticElement {
  public SyntheticRow(Widget firstCell) {
    super(firstCell, ElementAddress.Shape.ROW);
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
  public @Nullable AtSpiElement parent() {
    return anchor.containerWidget();
  }

  @Override
  public boolean exists() {
    return super.exists() && index() >= 0;
  }

  @Override
  public Listing listing() {
    return index() < 0 ? Listing.NONE : adopt(cells().cellsOf(index()));
  }

  @Override
  public int childCount() {
    return cells().columnCount();
  }

  @Override
  public @Nullable AtSpiElement childAt(int column) {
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
    return !view.filter(children(), AtSpiElement::isFocused).isEmpty();
  }

  @Override
  public Boolean selected() {
    return index() >= 0 && cells().isRowSelected(index());
  }

  @Override
  public ElementActions actions() {
    return new InputActions(this) {
      @Override
      public void setExpanded(boolean expanded) {
        expander().actions().setExpanded(expanded);
      }

      @Override
      public boolean requestSelection(boolean selected) {
        return cells().requestRowSelection(index(), selected);
      }

      @Override
      public void focus() {
        anchor.actions().focus();
      }

      @Override
      public void confirm() {
        anchor.actions().confirm();
      }
    };
  }

  @Override
  public @Nullable Boolean expanded() {
    return expander().expanded();
  }

  private AtSpiElement expander() {
    List<? extends AtSpiElement> expanders =
        view.filter(children(), cell -> cell.expanded() != null);
    return expanders.isEmpty() ? anchor : expanders.get(0);
  }

  private int index() {
    CellIndex place = gridOrNull() == null ? null : cells().placeOf(anchor);
    return place == null ? -1 : place.row();
  }

  private @Nullable CellGrid gridOrNull() {
    Widget table = anchor.containerWidget();
    return table != null && table.grid() instanceof CellGrid cells ? cells : null;
  }

  private CellGrid cells() {
    CellGrid cells = gridOrNull();
    if (cells == null) {
      throw new ElementGoneException("The row is no longer in its table.");
    }
    return cells;
  }
}
