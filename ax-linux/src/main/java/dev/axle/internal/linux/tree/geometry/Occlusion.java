package dev.axle.internal.linux.tree.geometry;

import dev.axle.internal.linux.pairing.WindowPairing;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.internal.linux.window.Windows;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.List;
import java.util.Optional;

/** Finds what keeps the screen from showing an element's window where the element is. */
public final class Occlusion {
  private Occlusion() {}

  /** A phrase such as "is minimized". Empty if the pixels of that area are the element's. */
  public static Optional<String> of(AtSpiElement element, Rect area) {
    Widget window = TreeWalk.topLevel(element);
    if (window == null || !element.view.application().hasDisplay()) {
      return Optional.empty();
    }
    List<WindowInfo> own = WindowPairing.stacking(element.view);
    Optional<WindowInfo> popUp =
        element.isPopUp() || !window.is(Role.WINDOW) || isInPopUp(element)
            ? own.stream()
                .filter(each -> each.isPopUp() && each.client().contains(area.center()))
                .reduce((lower, upper) -> upper)
            : Optional.empty();
    if (WindowPairing.hidesPopUps(element.view) && (element.isPopUp() || isInPopUp(element))) {
      return Optional.empty();
    }
    if (popUp.isPresent() || !window.is(Role.WINDOW)) {
      return popUp.flatMap(surface -> cover(element, area, surface, own));
    }
    WindowInfo surface = WindowPairing.awaitDisplayWindow(window);
    if (!surface.isShowing()) {
      return Optional.of(
          surface.isMinimized()
              ? "is minimized"
              : "is in a window that the window manager does not show");
    }
    return cover(element, area, surface, own);
  }

  private static boolean isInPopUp(AtSpiElement element) {
    return TreeWalk.ancestor(element, AtSpiElement::isPopUp) != null;
  }

  private static Optional<String> cover(
      AtSpiElement element, Rect area, WindowInfo surface, List<WindowInfo> own) {
    Windows display = element.view.application().session().windows();
    return display.covering(surface.id(), area).stream()
        .filter(
            above ->
                own.stream().noneMatch(each -> each.id() == above.id())
                    || !belongsInPicture(above, surface, element))
        .findFirst()
        .map(above -> "is covered by the " + above);
  }

  /** An application's menus and tips are part of its looks, and so are a window's dialogs. */
  private static boolean belongsInPicture(
      WindowInfo above, WindowInfo surface, AtSpiElement element) {
    return above.isPopUp() || (element.isTopLevel() && above.isDialogOf(surface));
  }
}
