package dev.axle.mouse;

/** The way that a flick goes on the screen. */
public enum Direction {
  /** Towards the top edge. */
  UP(0, -1),
  /** Towards the bottom edge. */
  DOWN(0, 1),
  /** Towards the left edge. */
  LEFT(-1, 0),
  /** Towards the right edge. */
  RIGHT(1, 0);

  final int dx;
  final int dy;

  Direction(int dx, int dy) {
    this.dx = dx;
    this.dy = dy;
  }
}
