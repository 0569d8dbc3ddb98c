package dev.axle.internal.linux.tree;

import com.google.common.collect.Iterables;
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
public final class HitTest {
  private static final int DEEPEST = 200;

  private HitTest() {}

  /** Null if another application's window is on top there. */
  public static @Nullable Part at(View view, Point point) {
    WindowInfo top = view.application().session().windows().topAt(point).orElse(null);
    if (top == null || Desk.stacking(view).stream().noneMatch(own -> own.id() == top.id())) {
      return null;
    }
    Part start = top.isPopUp() ? popUpAt(view, point) : windowFor(view, top);
    return start == null ? null : descend(start, point);
  }

  private static @Nullable Part windowFor(View view, WindowInfo top) {
    return Iterables.getFirst(
        view.filter(
            Desk.windows(view),
            window -> {
              WindowInfo counterpart = Desk.counterpart((Widget) window);
              return counterpart != null && counterpart.id() == top.id();
            }),
        null);
  }

  /** A pop-up lies outside its ancestors, so no hit test from the window finds it. */
  private static @Nullable Part popUpAt(View view, Point point) {
    List<Part> showing = Family.descendants(view.root(), Part::isShowing);
    List<Part> there = view.filter(showing, part -> part.covers(point));
    List<Part> popUps = view.filter(there, Screen::isPopUp);
    return Iterables.getLast(popUps.isEmpty() ? there : popUps, null);
  }

  private static Part descend(Part start, Point point) {
    Part hit = start;
    Set<Part> seen = new HashSet<>(Set.of(start));
    for (int depth = 0; depth < DEEPEST; depth++) {
      Widget named = hit instanceof Widget widget ? widget.descendantAt(point) : null;
      Part next = named == null ? null : named.element();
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
  private static @Nullable Part childAt(Part parent, Point point) {
    View view = parent.view;
    List<Part> candidates = new ArrayList<>(parent.children());
    Predicate<Part> seeThrough =
        child -> child.is(Role.TAB) || (child.frame() == null && child.isShowing());
    for (Part holder : view.filter(parent.children(), seeThrough)) {
      candidates.addAll(0, holder.children());
    }
    return Iterables.getLast(
        view.filter(candidates, child -> child.covers(point) && child.isShowing()), null);
  }
}
