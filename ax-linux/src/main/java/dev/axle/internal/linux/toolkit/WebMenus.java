package dev.axle.internal.linux.toolkit;

import dev.axle.internal.linux.protocol.Kind;
import dev.axle.internal.linux.protocol.State;
import dev.axle.internal.linux.tree.Widget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** In ARIA a submenu follows the item that opens it. Everywhere else it is that item's child. */
final class WebMenus {
  private WebMenus() {}

  static List<Widget> children(Web widget) {
    List<Widget> listed = widget.listedChildren();
    if (holdsItems(widget)) {
      return widget.view.filter(listed, child -> openerOf(child, listed) == null);
    }
    if (!opensMenu(widget) || !(widget.containerWidget() instanceof Web holder)) {
      return listed;
    }
    List<Widget> siblings = holder.listedChildren();
    int next = siblings.indexOf(widget) + 1;
    return next < siblings.size() && widget.equals(openerOf(siblings.get(next), siblings))
        ? List.of(siblings.get(next))
        : listed;
  }

  static @Nullable Widget parent(Web widget, @Nullable Widget named) {
    Widget opener =
        widget.raw.kind() == Kind.MENU && named instanceof Web holder && holdsItems(holder)
            ? openerOf(widget, holder.listedChildren())
            : null;
    return opener != null ? opener : named;
  }

  private static @Nullable Widget openerOf(Widget menu, List<Widget> siblings) {
    int index = menu.raw.kind() == Kind.MENU ? siblings.indexOf(menu) : -1;
    return index > 0 && opensMenu(siblings.get(index - 1)) ? siblings.get(index - 1) : null;
  }

  private static boolean holdsItems(Widget widget) {
    return widget.raw.kind() == Kind.MENU || widget.raw.kind() == Kind.MENU_BAR;
  }

  static boolean opensMenu(Widget widget) {
    return widget.raw.kind() == Kind.MENU_ITEM && widget.raw.is(State.HAS_POPUP);
  }
}
