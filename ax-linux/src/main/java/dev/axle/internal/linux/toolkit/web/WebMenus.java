package dev.axle.internal.linux.toolkit.web;

import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.Role;
import dev.axle.model.internal.Deadline;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives a page's menus the usual shape. In ARIA a submenu follows the item that opens it, and in
 * Axle it is that item's child.
 */
final class WebMenus {
  /** A page may keep its menu open after a choice, which is no error. */
  private static final Duration CLOSING_TIMEOUT = Duration.ofSeconds(2);

  private WebMenus() {}

  /**
   * Chooses an item and waits for its menus to close. The tree follows the page a moment later, and
   * until then the next choice would take them to be open.
   */
  static void choose(Widget item, Runnable press) {
    List<AtSpiElement> openers =
        item.view.filter(TreeWalk.ancestors(item), ancestor -> ancestor.is(Role.MENU_ITEM));
    press.run();
    item.view.awaitEffect(
        () -> !(item.exists() && item.isShowing()) && openers.stream().noneMatch(WebMenus::isOpen),
        Deadline.after(CLOSING_TIMEOUT));
  }

  private static boolean isOpen(AtSpiElement opener) {
    return opener.exists() && Boolean.TRUE.equals(opener.expanded());
  }

  static boolean isChoice(Widget widget) {
    return widget.is(Role.MENU_ITEM) && !widget.is(Role.MENU_BAR_ITEM) && widget.expanded() == null;
  }

  static List<Widget> children(WebWidget widget) {
    List<Widget> listed = widget.listedChildren();
    if (holdsItems(widget)) {
      return widget.view.filter(listed, child -> openerOf(child, listed) == null);
    }
    if (!opensMenu(widget) || !(widget.containerWidget() instanceof WebWidget holder)) {
      return listed;
    }
    List<Widget> siblings = holder.listedChildren();
    int next = siblings.indexOf(widget) + 1;
    return next < siblings.size() && widget.equals(openerOf(siblings.get(next), siblings))
        ? List.of(siblings.get(next))
        : listed;
  }

  static @Nullable Widget parent(WebWidget widget, @Nullable Widget named) {
    Widget opener =
        widget.raw.role() == AtSpiRole.MENU
                && named instanceof WebWidget holder
                && holdsItems(holder)
            ? openerOf(widget, holder.listedChildren())
            : null;
    return opener != null ? opener : named;
  }

  private static @Nullable Widget openerOf(Widget menu, List<Widget> siblings) {
    int index = menu.raw.role() == AtSpiRole.MENU ? siblings.indexOf(menu) : -1;
    return index > 0 && opensMenu(siblings.get(index - 1)) ? siblings.get(index - 1) : null;
  }

  private static boolean holdsItems(Widget widget) {
    return widget.raw.role() == AtSpiRole.MENU || widget.raw.role() == AtSpiRole.MENU_BAR;
  }

  static boolean opensMenu(Widget widget) {
    return widget.raw.role() == AtSpiRole.MENU_ITEM && widget.raw.is(AtSpiState.HAS_POPUP);
  }
}
