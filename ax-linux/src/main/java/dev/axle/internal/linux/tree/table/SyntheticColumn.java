package dev.axle.internal.linux.tree.table;

import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.ElementAddress;
import dev.axle.internal.linux.tree.element.Grid;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.synthetic.SyntheticElement;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column of a table. It is no child of the table, and is reached through {@code columns}. */
public final class SyntheticColumn extends SyntheticElement {
  private final int index;

  public SyntheticColumn(Widget table, int index) {
    super(table, ElementAddress.Shape.COLUMN);
    this.index = index;
  }

  @Override
  public ElementAddress address() {
    return new ElementAddress(anchor.raw.ref(), ElementAddress.Shape.COLUMN, -1, index);
  }

  @Override
  public Role role() {
    return Role.COLUMN;
  }

  @Override
  public String title() {
    Grid grid = anchor.grid();
    return grid == null ? "" : grid.columnTitle(index);
  }

  public @Nullable AtSpiElement header() {
    Grid grid = anchor.grid();
    return grid == null ? null : grid.header(index);
  }

  @Override
  public boolean exists() {
    Grid grid = anchor.grid();
    return super.exists() && grid != null && index < grid.columnCount();
  }

  @Override
  public Listing listing() {
    Grid grid = anchor.grid();
    if (grid == null) {
      return Listing.NONE;
    }
    List<AtSpiElement> cells = view.collect(grid.rows(), row -> row.childAt(index));
    return new Listing(cells, anchor.listing().partial());
  }

  @Override
  public @Nullable Rect frame() {
    return around(children());
  }
}
