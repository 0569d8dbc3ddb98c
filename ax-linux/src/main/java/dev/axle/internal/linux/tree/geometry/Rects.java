package dev.axle.internal.linux.tree.geometry;

import dev.axle.model.Rect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Combines rectangles. */
public final class Rects {
  private Rects() {}

  /** The smallest rectangle around those that have a height; null if none has. */
  public static @Nullable Rect union(List<Rect> frames) {
    Rect union = null;
    for (Rect frame : frames) {
      if (frame.height() > 0) {
        union = union == null ? frame : union(union, frame);
      }
    }
    return union;
  }

  private static Rect union(Rect a, Rect b) {
    int left = Math.min(a.x(), b.x());
    int top = Math.min(a.y(), b.y());
    return new Rect(
        left,
        top,
        Math.max(a.x() + a.width(), b.x() + b.width()) - left,
        Math.max(a.y() + a.height(), b.y() + b.height()) - top);
  }
}
