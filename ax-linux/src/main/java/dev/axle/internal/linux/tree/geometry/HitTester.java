package dev.axle.internal.linux.tree.geometry;

import com.google.common.collect.Iterables;
import dev.axle.internal.linux.pairing.WindowPairing;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.Point;
import dev.axle.model.Role;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the element that a click would hit. */
public final class HitTester {
  private static final int DEEPEST = 200;

  private HitTester() {}

  /** Null if another application's window is on top there. */
  public static @Nullable AtSpiElement at(AppView view, Point point) {
    // A pop-up lies over all windows, and may stick out of its own.
    if (WindowPairing.hidesPopUps(view)) {
      AtSpiElement popUp =
          Iterables.getLast(view.filter(ShownPopUps.of(view), each -> each.covers(point)), null);
      if (popUp != null) {
        return descend(popUp, point);
      }
    }
    WindowInfo top = view.application().session().windows().topAt(point).orElse(null);
    if (top == null
        || WindowPairing.stacking(view).stream().noneMatch(own -> own.id() == top.id())) {
      return null;
    }
    AtSpiElement start = top.isPopUp() ? popUpAt(view, point) : windowFor(view, top);
    return start == null || !WindowOrigins.isKnown(start) ? null : descend(start, point);
  }

  private static @Nullable AtSpiElement windowFor(AppView view, WindowInfo top) {
    return Iterables.getFirst(
        view.filter(
            view.windows(),
            window -> {
              WindowInfo displayWindow = WindowPairing.displayWindow((Widget) window);
              return displayWindow != null && displayWindow.id() == top.id();
            }),
        null);
  }

  /** A pop-up lies outside its ancestors, so no hit test from the window finds it. */
  private static @Nullable AtSpiElement popUpAt(AppView view, Point point) {
    List<AtSpiElement> showing = TreeWalk.descendants(view.root(), AtSpiElement::isShowing);
    List<AtSpiElement> there = view.filter(showing, element -> element.covers(point));
    List<AtSpiElement> popUps = view.filter(there, AtSpiElement::isPopUp);
    return Iterables.getLast(popUps.isEmpty() ? there : popUps, null);
  }

  private static AtSpiElement descend(AtSpiElement start, Point point) {
    AtSpiElement hit = start;
    Set<AtSpiElement> seen = new HashSet<>(Set.of(start));
    for (int depth = 0; depth < DEEPEST; depth++) {
      Widget named = hit instanceof Widget widget ? widget.descendantAt(point) : null;
      AtSpiElement next = named == null ? null : named.canonical();
      if (next == null || seen.contains(next)) {
        next = childAt(hit, point);
      }
      if (next == null || !seen.add(next)) {
        break;
      }
      hit = next;
    }
    return hit;
  }

  /**
   * Later children are drawn over earlier ones. A tab's page lies outside it, and a holder may have
   * no frame.
   */
  private static @Nullable AtSpiElement childAt(AtSpiElement parent, Point point) {
    AppView view = parent.view;
    List<AtSpiElement> candidates = new ArrayList<>(parent.children());
    Predicate<AtSpiElement> seeThrough =
        child -> child.is(Role.TAB) || (child.frame() == null && child.isShowing());
    for (AtSpiElement holder : view.filter(parent.children(), seeThrough)) {
      candidates.addAll(0, holder.children());
    }
    return Iterables.getLast(
        view.filter(candidates, child -> child.covers(point) && child.isShowing()), null);
  }
}
