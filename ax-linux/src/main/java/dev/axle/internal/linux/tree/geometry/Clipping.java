package dev.axle.internal.linux.tree.geometry;

import dev.axle.internal.linux.pairing.WindowPairing;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Works out how much of an element the scroll areas and the window around it let show. */
public final class Clipping {
  private static final Rect NOWHERE = new Rect(0, 0, 0, 0);

  private static final Set<Role> CLIPPING =
      Set.of(Role.SCROLL_AREA, Role.TABLE, Role.LIST, Role.WEB_AREA, Role.WINDOW);

  private Clipping() {}

  /**
   * What is left of its frame inside the scroll areas, the window and the screen around it. If the
   * screen alone leaves nothing, it is not cut to the screen: see {@link OffScreenElements}.
   */
  public static Rect visibleFrame(AtSpiElement element) {
    Rect inWindow = withinWindow(element);
    Rect onScreen = onScreen(element.view, inWindow);
    return onScreen.isEmpty() ? inWindow : onScreen;
  }

  /** The part of an area that a monitor shows. */
  public static Rect onScreen(AppView view, Rect area) {
    // With no window of a compositor's to count from, the area is not on the screen at all.
    return area.isEmpty()
            || !view.application().hasDisplay()
            || (view.application().isOnWayland() && WindowPairing.stacking(view).isEmpty())
        ? area
        : WindowPairing.monitors(view).cut(area);
  }

  /** What is left of its frame inside the scroll areas and the window around it. */
  public static Rect withinWindow(AtSpiElement element) {
    Rect visible = element.frame();
    for (AtSpiElement clipper : clippers(element)) {
      Rect clip = visible == null ? null : clipper.frame();
      visible = clip == null || visible == null ? null : visible.intersection(clip);
    }
    return visible == null ? NOWHERE : visible;
  }

  /** Whether a scroll area or a list around it has it out of view. */
  public static boolean isScrolledAway(AtSpiElement element) {
    return clippers(element).stream().anyMatch(clipper -> !clipper.is(Role.WINDOW))
        && withinWindow(element).isEmpty();
  }

  /** The ancestors that cut it off, from the innermost. A pop-up escapes those above it. */
  public static List<AtSpiElement> clippers(AtSpiElement element) {
    List<AtSpiElement> clippers = new ArrayList<>();
    AtSpiElement inner = element;
    for (AtSpiElement ancestor : TreeWalk.ancestors(element)) {
      if (inner.isPopUp() || inner.is(Role.WINDOW)) {
        break;
      }
      // A header may lie beside its table.
      if (ancestor.isAny(CLIPPING) && !(inner.is(Role.SORT_BUTTON) && ancestor.is(Role.TABLE))) {
        clippers.add(ancestor);
      }
      inner = ancestor;
    }
    return clippers;
  }
}
