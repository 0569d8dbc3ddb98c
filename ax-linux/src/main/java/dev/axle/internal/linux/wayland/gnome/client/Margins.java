package dev.axle.internal.linux.wayland.gnome.client;

import dev.axle.model.Rect;

/** The space between a window's buffer and a rectangle inside it, in logical pixels. */
public record Margins(int left, int top, int right, int bottom) {
  public static final Margins NONE = all(0);

  public static Margins all(int width) {
    return new Margins(width, width, width, width);
  }

  /** The margins around {@code inner}, with {@code unit} of the rectangles' pixels to each. */
  public static Margins between(Rect outer, Rect inner, double unit) {
    int left = inner.x() - outer.x();
    int top = inner.y() - outer.y();
    return new Margins(
        (int) Math.round(left / unit),
        (int) Math.round(top / unit),
        (int) Math.round((outer.width() - inner.width() - left) / unit),
        (int) Math.round((outer.height() - inner.height() - top) / unit));
  }

  public int width() {
    return left + right;
  }

  public int height() {
    return top + bottom;
  }

  /** What is left of a rectangle that has {@code unit} pixels to each logical one. */
  public Rect inside(Rect outer, double unit) {
    return new Rect(
        outer.x() + (int) Math.round(left * unit),
        outer.y() + (int) Math.round(top * unit),
        Math.max(0, outer.width() - (int) Math.round(width() * unit)),
        Math.max(0, outer.height() - (int) Math.round(height() * unit)));
  }
}
