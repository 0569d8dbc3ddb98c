package dev.axle.internal.linux.tree;

import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The submenu of an item that holds its items directly. */
final class MadeUpMenu extends MadeUp {
  MadeUpMenu(Widget item) {
    super(item, Address.Shape.MENU);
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
    return Structure.adopt(this, Listing.of(items));
  }

  @Override
  public @Nullable Rect frame() {
    return around(children());
  }

  @Override
  public boolean isShowing() {
    return !view.filter(children(), Part::isShowing).isEmpty();
  }
}
