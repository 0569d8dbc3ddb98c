package dev.axle.model;

import static com.google.common.base.Preconditions.checkArgument;

/** A part of a text, counted in UTF-16 units as {@code String} does. */
public record TextRange(int start, int length) {
  /** Throws {@code IllegalArgumentException} if a number is negative or the end overflows. */
  public TextRange {
    checkArgument(
        start >= 0 && length >= 0 && start + length >= 0,
        "A range is a start and a length from 0 up, not %s,%s",
        start,
        length);
  }

  /** The index just after it. */
  public int end() {
    return start + length;
  }
}
