package dev.axle.internal.linux.window;

import dev.axle.model.Point;
import dev.axle.model.Rect;
import java.util.Comparator;
import java.util.List;

/**
 * The parts of the screen that a user can see, and the pointer can reach.
 *
 * @param areas one for each monitor, and at least one
 */
public record Monitors(List<Rect> areas) {
  public Monitors {
    areas = List.copyOf(areas);
  }

  /**
   * The part of an area that is on the monitors; empty if none is. Its centre is never in the gap
   * that monitors of unequal size leave.
   */
  public Rect cut(Rect area) {
    List<Rect> parts = areas.stream().map(area::intersection).filter(p -> !p.isEmpty()).toList();
    Rect all = parts.stream().reduce(Monitors::around).orElse(new Rect(0, 0, 0, 0));
    return parts.isEmpty() || parts.stream().anyMatch(part -> part.contains(all.center()))
        ? all
        : area.intersection(holding(area));
  }

  /** The monitor that shows most of an area, or else the nearest one. */
  public Rect holding(Rect area) {
    return areas.stream()
        .max(
            Comparator.<Rect>comparingLong(monitor -> pixels(monitor.intersection(area)))
                .thenComparingDouble(monitor -> -length(shiftInto(monitor, area))))
        .orElseThrow();
  }

  /** The shortest move that puts an area on a monitor, or as much of it as fits. */
  public Point shiftOnto(Rect area) {
    return shiftInto(holding(area), area);
  }

  private static Point shiftInto(Rect monitor, Rect area) {
    return new Point(
        shift(monitor.x() - area.x(), monitor.width() - area.width()),
        shift(monitor.y() - area.y(), monitor.height() - area.height()));
  }

  private static int shift(int toStart, int spare) {
    int toEnd = toStart + spare;
    return Math.max(Math.min(toStart, toEnd), Math.min(0, Math.max(toStart, toEnd)));
  }

  private static double length(Point move) {
    return Math.hypot(move.x(), move.y());
  }

  private static long pixels(Rect area) {
    return (long) area.width() * area.height();
  }

  private static Rect around(Rect a, Rect b) {
    int left = Math.min(a.x(), b.x());
    int top = Math.min(a.y(), b.y());
    return new Rect(
        left,
        top,
        Math.max(a.x() + a.width(), b.x() + b.width()) - left,
        Math.max(a.y() + a.height(), b.y() + b.height()) - top);
  }
}
