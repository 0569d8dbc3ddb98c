package dev.axle.internal.linux.tree;

import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column of a table. The table's children are its rows; this is reached by its columns. */
final class MadeUpColumn extends MadeUp {
  private final int index;

  MadeUpColumn(Widget table, int index) {
    super(table, Address.Shape.COLUMN);
    this.index = index;
  }

  @Override
  public Address address() {
    return new Address(anchor.raw.ref(), Address.Shape.COLUMN, -1, index);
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

  @Nullable Part header() {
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
    List<Part> cells = view.collect(grid.rows(), row -> row.childAt(index));
    return new Listing(cells, anchor.listing().partial());
  }

  @Override
  public @Nullable Rect frame() {
    return around(children());
  }
}
