package dev.axle.model;

/** A place on the screen, in device pixels from its top left corner. */
public record Point(int x, int y) implements Target {
  /** This point, moved right by {@code dx} and down by {@code dy}. */
  public Point plus(int dx, int dy) {
    return new Point(x + dx, y + dy);
  }

  @Override
  public Point point() {
    return this;
  }

  @Override
  public String toString() {
    return "(" + x + ", " + y + ")";
  }
}
