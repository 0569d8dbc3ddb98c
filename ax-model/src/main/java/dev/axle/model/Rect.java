package dev.axle.model;

import com.google.common.primitives.Ints;

/** A rectangle on the screen, in device pixels. Its right and bottom edges lie outside it. */
public record Rect(int x, int y, int width, int height) {
  /** The top left corner. */
  public Point position() {
    return new Point(x, y);
  }

  /** The width and height. */
  public Size size() {
    return new Size(width, height);
  }

  /** The middle, rounded towards the top left. */
  public Point center() {
    return new Point(x + width / 2, y + height / 2);
  }

  /** Whether it covers no pixel. */
  public boolean isEmpty() {
    return width <= 0 || height <= 0;
  }

  /** Whether it covers the pixel at {@code point}. */
  public boolean contains(Point point) {
    return point.x() >= x && point.x() < right() && point.y() >= y && point.y() < bottom();
  }

  /** The part that {@code other} covers too; empty if they do not overlap. */
  public Rect intersection(Rect other) {
    int left = Math.max(x, other.x);
    int top = Math.max(y, other.y);
    return new Rect(
        left,
        top,
        Ints.saturatedCast(Math.max(0, Math.min(right(), other.right()) - left)),
        Ints.saturatedCast(Math.max(0, Math.min(bottom(), other.bottom()) - top)));
  }

  // Toolkits park hidden elements at the ends of the int range.
  private long right() {
    return (long) x + width;
  }

  private long bottom() {
    return (long) y + height;
  }

  @Override
  public String toString() {
    return position() + " " + size();
  }
}
