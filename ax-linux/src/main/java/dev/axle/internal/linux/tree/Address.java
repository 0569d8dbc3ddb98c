package dev.axle.internal.linux.tree;

import dev.axle.internal.linux.protocol.ObjectRef;

/**
 * How to find a {@link Part} again.
 *
 * @param ref the object itself or the one that the part is made from; with a column, their table
 * @param row with {@code column}, a cell that is known by its place, or with -1 a header; otherwise
 *     both are -1
 */
public record Address(ObjectRef ref, Shape shape, int row, int column) {
  /** The object itself, or what is made up from it. */
  public enum Shape {
    OBJECT,
    ROW,
    COLUMN,
    MENU,
    CHECK_BOX,
    TEXT,
    LOOSE_TEXT
  }

  public static Address of(ObjectRef ref) {
    return new Address(ref, Shape.OBJECT, -1, -1);
  }

  Address as(Shape other) {
    return new Address(ref, other, row, column);
  }
}
