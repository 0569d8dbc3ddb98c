package dev.axle.model;

import static com.google.common.base.Preconditions.checkArgument;

/** A table's cell by column and row, each counted from 0 and without headers. */
public record CellIndex(int column, int row) {
  /** Throws {@code IllegalArgumentException} if a number is negative. */
  public CellIndex {
    checkArgument(column >= 0 && row >= 0, "Columns and rows count from 0, not %s,%s", column, row);
  }
}
