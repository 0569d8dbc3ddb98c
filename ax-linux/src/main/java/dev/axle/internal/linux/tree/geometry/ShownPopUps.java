package dev.axle.internal.linux.tree.geometry;

import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.model.Role;
import java.util.List;

/** Finds an application's open pop-ups in its tree, for a display that does not tell of them. */
public final class ShownPopUps {
  private enum Derived {
    ALL
  }

  private ShownPopUps() {}

  /** Each comes after the one that it has opened from. */
  public static List<AtSpiElement> of(AppView view) {
    return view.root().raw.derive(Derived.ALL, () -> find(view));
  }

  /** Those that take all input until they close. A pop-over that does takes the focus too. */
  public static List<AtSpiElement> grabbing(AppView view) {
    return view.filter(
        of(view), popUp -> popUp.is(Role.MENU) || popUp.is(Role.LIST) || popUp.hasFocusWithin());
  }

  /**
   * Leaves out the rows of lists and tables, which may be many, and a page, which draws its own
   * menus.
   */
  private static List<AtSpiElement> find(AppView view) {
    return view.filter(
        TreeWalk.descendants(
            view.root(),
            part ->
                !part.is(Role.WEB_AREA)
                    && (part.grid() == null || part.isPopUp())
                    && part.isShowing()),
        AtSpiElement::isPopUp);
  }
}
