package dev.axle.internal.linux.toolkit.gtk;

import com.google.common.collect.Iterables;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives GTK 4's menus the usual shape. Their items lie deep in a scrolled stack of boxes, and a
 * submenu may be another page of that stack, which starts with an item that leads back.
 */
final class Gtk4Menus {
  private static final Set<AtSpiRole> BOXES =
      Set.of(AtSpiRole.PANEL, AtSpiRole.FILLER, AtSpiRole.SCROLL_PANE);
  private static final int DEEPEST = 16;

  private enum Derived {
    PAGES
  }

  /** The items of one page, and the item that slides it in; none for the first page. */
  private record MenuPage(@Nullable Widget opener, List<Widget> items) {}

  private Gtk4Menus() {}

  static List<Widget> items(Widget menu) {
    return pages(menu).get(0).items();
  }

  /** Empty unless the item slides a page in. */
  static List<Widget> pageOf(Widget item) {
    Widget menu = hasArrow(item) ? menuAround(item) : null;
    return menu == null
        ? List.of()
        : pages(menu).stream()
            .filter(page -> item.equals(page.opener()))
            .map(MenuPage::items)
            .findFirst()
            .orElse(List.of());
  }

  /** The menu or the opener that lists it; null if it is in no menu. */
  static @Nullable Widget holderOf(Widget widget) {
    Widget menu = BOXES.contains(widget.raw.role()) ? null : menuAround(widget);
    if (menu != null) {
      for (MenuPage page : pages(menu)) {
        if (page.opener() != null && page.items().contains(widget)) {
          return page.opener();
        }
      }
    }
    return menu;
  }

  /** Only its arrow shows that an item has a submenu. */
  static boolean hasArrow(Widget item) {
    return item.raw.role() == AtSpiRole.MENU_ITEM
        && !item.view
            .filter(rawChildren(item), child -> child.raw.role() == AtSpiRole.FILLER)
            .isEmpty();
  }

  /** An item that can be checked has an icon in the box before its label. */
  static boolean hasLeadingIcon(Widget item) {
    List<Widget> elements = item.raw.role() == AtSpiRole.MENU_ITEM ? rawChildren(item) : List.of();
    return !elements.isEmpty()
        && elements.get(0).raw.role() == AtSpiRole.PANEL
        && elements.get(0).raw.childCount() > 0;
  }

  private static List<MenuPage> pages(Widget menu) {
    return menu.raw.derive(Derived.PAGES, () -> split(menu.view, unboxed(menu, DEEPEST)));
  }

  private static List<MenuPage> split(AppView view, List<Widget> all) {
    List<Widget> arrowed = view.filter(all, Gtk4Menus::hasArrow);
    List<Widget> backs = view.filter(arrowed, Gtk4Menus::hasLeadingIcon);
    List<Widget> openers = new ArrayList<>(arrowed);
    openers.removeAll(backs);
    List<MenuPage> pages = new ArrayList<>(List.of(new MenuPage(null, new ArrayList<>())));
    for (Widget item : all) {
      Widget opener =
          backs.contains(item)
              ? Iterables.getFirst(
                  view.filter(openers, each -> each.name().equals(item.name())), null)
              : null;
      if (opener != null) {
        openers.remove(opener);
        pages.add(new MenuPage(opener, new ArrayList<>()));
      } else {
        Iterables.getLast(pages).items().add(item);
      }
    }
    return pages;
  }

  private static List<Widget> unboxed(Widget box, int depth) {
    Function<Widget, List<Widget>> content =
        child -> {
          if (BOXES.contains(child.raw.role()) && depth > 0) {
            return unboxed(child, depth - 1);
          }
          return child.raw.role() == AtSpiRole.SCROLL_BAR ? List.of() : List.of(child);
        };
    return box.view.each(rawChildren(box), content).stream().flatMap(List::stream).toList();
  }

  private static @Nullable Widget menuAround(Widget widget) {
    Widget above = widget.view.widgetOrNull(widget.raw.parent());
    for (int i = 0; i < DEEPEST && above != null && BOXES.contains(above.raw.role()); i++) {
      above = widget.view.widgetOrNull(above.raw.parent());
    }
    return above != null && above.raw.role() == AtSpiRole.MENU ? above : null;
  }

  private static List<Widget> rawChildren(Widget widget) {
    return widget.raw.children().stream().map(widget.view::widget).toList();
  }
}
