package dev.axle.model;

/** A way on the screen: that of a flick, or that to the content which is to scroll into view. */
public enum Direction {
  /** Towards the top edge. */
  UP,
  /** Towards the bottom edge. */
  DOWN,
  /** Towards the left edge. */
  LEFT,
  /** Towards the right edge. */
  RIGHT
}
