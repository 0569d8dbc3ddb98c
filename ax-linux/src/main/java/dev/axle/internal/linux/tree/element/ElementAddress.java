package dev.axle.internal.linux.tree.element;

import dev.axle.internal.linux.protocol.ObjectRef;

/**
 * Identifies an element from one operation to the next.
 *
 * @param ref the object itself, or the one that the element is derived from. If {@code column} is
 *     set, it is the table
 * @param row the row of a cell that is identified by its place; -1 for a header and for all else
 * @param column the column of such a cell or header, or of a column; otherwise -1
 */
public record ElementAddress(ObjectRef ref, Shape shape, int row, int column) {
  /** The object itself, or a synthetic element that is derived from it. */
  public enum Shape {
    OBJECT,
    ROW,
    COLUMN,
    MENU,
    CHECK_BOX,
    TEXT,
    CONTAINER_TEXT
  }

  public static ElementAddress of(ObjectRef ref) {
    return new ElementAddress(ref, Shape.OBJECT, -1, -1);
  }

  /** The address of the element of that shape which is derived from this object. */
  public ElementAddress as(Shape other) {
    return new ElementAddress(ref, other, row, column);
  }
}
