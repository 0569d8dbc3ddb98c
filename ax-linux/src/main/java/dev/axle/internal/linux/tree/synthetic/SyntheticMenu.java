package dev.axle.internal.linux.tree.synthetic;

import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.ElementAddress;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The submenu of a menu item whose object holds the items of that submenu directly. */
public final class SyntheticMenu extends SyntheticElement {
  public SyntheticMenu(Widget item) {
    super(item, ElementAddress.Shape.MENU);
  }

  @Override
  public Role role() {
    return Role.MENU;
  }

  @Override
  public String title() {
    return anchor.title();
  }

  @Override
  public Listing listing() {
    List<Widget> items = anchor.ownChildren();
    items.forEach(item -> item.setHolder(anchor));
    return adopt(Listing.of(items));
  }

  @Override
  public @Nullable Rect frame() {
    return around(children());
  }

  @Override
  public boolean isShowing() {
    return !view.filter(children(), AtSpiElement::isShowing).isEmpty();
  }
}
