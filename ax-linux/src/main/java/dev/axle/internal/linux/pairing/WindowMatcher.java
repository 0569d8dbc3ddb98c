package dev.axle.internal.linux.pairing;

import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides which of the display server's windows each accessible window is. Nothing on the
 * accessibility bus names it, so the title, the size and the position decide. The likeliest pair is
 * made first, and no window is in two pairs.
 */
final class WindowMatcher {
  /** Shapes that differ by no more pixels than this may differ by rounding alone. */
  private static final int ROUNDING = 4;

  private static final int NO_SHAPE = Integer.MAX_VALUE;

  /**
   * A window as its toolkit describes it.
   *
   * @param extents in the toolkit's own pixels
   * @param hasPosition whether the extents count from the corner of the screen
   * @param knownId the display's window that it has proved to be, or 0
   */
  record AccessibleWindow(
      String title,
      @Nullable Rect extents,
      boolean hasPosition,
      boolean isActive,
      boolean isShowing,
      int knownId) {}

  /**
   * The likeliest window.
   *
   * @param suspects empty if that is certain, and else all that it may be, the likeliest first
   */
  record Pairing(WindowInfo window, List<WindowInfo> suspects) {}

  /** What speaks for a pair apart from its shapes, from the strongest. */
  private enum Evidence {
    PROVED,
    SAME_TITLE,
    /** Qt adds the application's name to the title that it gives the display. */
    LONGER_TITLE,
    NONE
  }

  private record Candidate(
      int index, AccessibleWindow accessible, WindowInfo window, Evidence evidence, long misfit) {
    boolean sharesAWindowWith(Candidate other) {
      return (index == other.index) != (window.id() == other.window.id());
    }

    /** A shape that fits badly is an old one, and then one that fits worse may be right too. */
    boolean isAsLikelyAs(Candidate best) {
      return evidence == best.evidence
          && misfit <= 2 * best.misfit + ROUNDING
          && (accessible.isShowing() || !window.isShowing());
    }
  }

  private static final Comparator<Candidate> LIKELIEST_FIRST =
      Comparator.comparing(Candidate::evidence)
          .thenComparingLong(Candidate::misfit)
          .thenComparing(each -> each.window.isActive() != each.accessible.isActive())
          .thenComparing(each -> each.window.isShowing() != each.accessible.isShowing())
          // Both sides tend to number their windows as they are made.
          .thenComparingInt(Candidate::index)
          .thenComparingInt(each -> each.window.id());

  private WindowMatcher() {}

  /**
   * The windows of that process. In a sandbox the bus may not tell which process it is, so if the
   * process has none, those with one of {@code titles} are taken.
   */
  static List<WindowInfo> ownedBy(long pid, List<WindowInfo> all, Supplier<List<String>> titles) {
    List<WindowInfo> own = all.stream().filter(window -> window.pid() == pid).toList();
    if (!own.isEmpty()) {
      return own;
    }
    List<String> wanted = titles.get();
    return all.stream()
        .filter(window -> !window.title().isEmpty() && wanted.contains(window.title()))
        .toList();
  }

  /** Pairs an application's windows. The keys are indexes of {@code accessible}. */
  static Map<Integer, Pairing> match(
      List<AccessibleWindow> accessible, List<WindowInfo> own, List<Rect> monitors) {
    List<Candidate> open = candidates(accessible, own, monitors);
    Map<Integer, Pairing> pairs = new HashMap<>();
    Set<Integer> taken = new HashSet<>();
    for (Candidate best : List.copyOf(open)) {
      if (pairs.containsKey(best.index) || !taken.add(best.window.id())) {
        continue;
      }
      List<WindowInfo> suspects = new ArrayList<>();
      for (Candidate rival : open) {
        if (rival.sharesAWindowWith(best) && rival.isAsLikelyAs(best)) {
          suspects.add(rival.window);
        }
      }
      if (suspects.isEmpty()) {
        open.removeIf(best::sharesAWindowWith);
      } else {
        suspects.add(0, best.window);
      }
      pairs.put(best.index, new Pairing(best.window, suspects.stream().distinct().toList()));
    }
    return pairs;
  }

  private static List<Candidate> candidates(
      List<AccessibleWindow> accessible, List<WindowInfo> own, List<Rect> monitors) {
    List<Candidate> candidates = new ArrayList<>();
    for (int index = 0; index < accessible.size(); index++) {
      AccessibleWindow each = accessible.get(index);
      for (WindowInfo window : own) {
        if (!window.isPopUp()) {
          candidates.add(
              new Candidate(
                  index, each, window, evidence(each, window), misfit(each, window, monitors)));
        }
      }
    }
    candidates.sort(LIKELIEST_FIRST);
    return candidates;
  }

  private static Evidence evidence(AccessibleWindow accessible, WindowInfo window) {
    if (accessible.knownId() == window.id()) {
      return Evidence.PROVED;
    }
    // Toolkits make up a title for one side or the other, and their pop-ups have none.
    if (accessible.title().isEmpty()) {
      return Evidence.NONE;
    }
    if (window.title().equals(accessible.title())) {
      return Evidence.SAME_TITLE;
    }
    return window.title().startsWith(accessible.title() + " — ")
        ? Evidence.LONGER_TITLE
        : Evidence.NONE;
  }

  /** How far two shapes differ, in pixels, at the scale that makes their widths equal. */
  private static long misfit(AccessibleWindow accessible, WindowInfo window, List<Rect> monitors) {
    Rect extents = accessible.extents();
    long least = NO_SHAPE;
    if (extents != null && !extents.isEmpty()) {
      for (Rect shape : List.of(window.frame(), window.client(), window.content())) {
        double scale = (double) shape.width() / extents.width();
        double unlike = Math.abs(shape.height() - scale * extents.height());

        double apart =
            accessible.hasPosition()
                ? distance(shape.position(), extents.position(), scale, monitors)
                : Math.abs(shape.width() - likeliestScale(scale, window) * extents.width());
        least = Math.min(least, Math.round(unlike + apart));
      }
    }
    return least;
  }

  /** GTK 4, which gives no position, scales by whole numbers on X11. */
  private static double likeliestScale(double measured, WindowInfo window) {
    return window.step() * Math.max(1, Math.rint(measured / window.step()));
  }

  /** A toolkit scales positions from the corner of the screen, or from that of a monitor. */
  private static double distance(Point device, Point logical, double scale, List<Rect> monitors) {
    double least = distanceFrom(new Point(0, 0), device, logical, scale);
    for (Rect monitor : monitors) {
      least = Math.min(least, distanceFrom(monitor.position(), device, logical, scale));
    }
    return least;
  }

  private static double distanceFrom(Point zero, Point device, Point logical, double scale) {
    return Math.abs(device.x() - zero.x() - scale * ((double) logical.x() - zero.x()))
        + Math.abs(device.y() - zero.y() - scale * ((double) logical.y() - zero.y()));
  }
}
