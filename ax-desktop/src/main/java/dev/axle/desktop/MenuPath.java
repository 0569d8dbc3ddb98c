package dev.axle.desktop;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.axle.model.Attribute.SHOWING;

import com.google.common.collect.Lists;
import dev.axle.model.Action;
import dev.axle.model.Element;
import dev.axle.model.ElementGoneException;
import dev.axle.model.NoMatchException;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.VerbDeadline;
import dev.axle.model.internal.backend.ItemLists;
import dev.axle.model.internal.element.ElementRegistry;
import java.util.List;
import java.util.stream.Stream;

/** Opens a sequence of menus and presses the last item. */
final class MenuPath {
  static final Query OPEN_ITEM =
      MenuStep.OWN_ITEM.where(SHOWING, true).not(Query.of(Role.MENU_BAR_ITEM));

  private static final Query BAR_ITEM = Query.of(Role.MENU_BAR_ITEM);
  private static final Query OPEN_MENU = Query.of(Role.MENU).where(SHOWING, true);

  private final List<MenuStep> path;

  /** Each step is a title, whose final ellipsis is optional, or a pattern. */
  MenuPath(Object... steps) {
    checkArgument(steps.length > 0, "Name at least one menu item.");
    path = Stream.of(steps).map(MenuStep::new).toList();
  }

  /**
   * Starts in {@code scope} if that is a button or part of a menu. Otherwise it starts under it: at
   * the menu bar, a menu that is open, or a menu button, in that order.
   */
  void chooseFromBar(LocatorWait wait, Element scope) {
    Role role = scope.role();
    if (role.isA(Role.BUTTON)) {
      chooseFromButton(wait, new MenuButton(wait.enabled()), scope.application(), path);
    } else if (Stream.of(Role.MENU_BAR, Role.MENU, Role.MENU_ITEM).anyMatch(role::isA)) {
      if (role.isA(Role.MENU_ITEM)) {
        scope.perform(Action.SHOW_MENU);
      }
      choose(wait, scope, path.get(0).item());
    } else {
      chooseUnder(wait, scope);
    }
  }

  /** Starts in the context menu that is opening in {@code application}. */
  void chooseFromOpenMenu(LocatorWait wait, Element application) {
    choose(wait, application, path.get(0).openItem());
  }

  private void chooseUnder(LocatorWait wait, Element scope) {
    MenuStep first = path.get(0);
    Query inBar = first.item().and(BAR_ITEM);
    Query start = inBar.or(first.openItem().inside(OPEN_MENU));
    Element application = scope.application();
    Element found;
    try {
      Query button = first.as(Role.BUTTON).where(SHOWING, true);
      found = wait.within(scope, path.size() > 1 ? start.or(button) : start).element();
    } catch (NoMatchException missing) {
      throw VerbDeadline.tidyUp(noSuchMenu(scope), () -> closeMenus(wait, application));
    }
    if (found.role().isA(Role.MENU_BAR_ITEM) || scope.searchOptional(inBar).isPresent()) {
      // A hidden window, or a bar that is not in use, may have the same menus.
      Query shown = inBar.where(SHOWING, true);
      boolean isShown = found.role().isA(Role.MENU_BAR_ITEM) && isShowing(found);
      choose(wait, scope, !isShown && scope.searchOptional(shown).isPresent() ? shown : inBar);
    } else if (found.role().isA(Role.MENU_ITEM)) {
      choose(wait, scope, start);
    } else {
      MenuButton button = MenuButton.named(wait, scope, first);
      chooseFromButton(wait, button, application, path.subList(1, path.size()));
    }
  }

  private NoMatchException noSuchMenu(Element scope) {
    List<String> starts = LocatorWait.titlesIn(scope, BAR_ITEM.or(MenuButton.DECLARED));
    String menus = ItemLists.list(starts);
    return new NoMatchException(
        menus.isEmpty()
            ? "There is no menu %s, nor any menu bar or menu button.".formatted(path.get(0))
            : "There is no menu %s. Start with one of %s, and then name the item.%s"
                .formatted(path.get(0), menus, path.get(0).hint(starts)));
  }

  private void choose(LocatorWait wait, Element scope, Query first) {
    try {
      Element item = itemOf(wait, scope, first, path.get(0));
      for (MenuStep next : path.subList(1, path.size())) {
        item = inSubmenu(wait, item, next);
      }
      item.perform(Action.PRESS);
    } catch (NoMatchException | WaitTimeoutException | UnsupportedException failure) {
      throw VerbDeadline.tidyUp(failure, () -> closeMenus(wait, scope.application()));
    }
  }

  private static void chooseFromButton(
      LocatorWait wait, MenuButton button, Element application, List<MenuStep> steps) {
    try {
      // Another menu's item of the same title must not be taken. A page's menus may never close.
      closeAll(wait, application, OPEN_MENU.not(Query.any().inside(Query.of(Role.WEB_AREA))));
      button.open();
      Element item = button.entry(wait, steps.get(0));
      for (MenuStep next : steps.subList(1, steps.size())) {
        if (item.role().isA(Role.MENU_ITEM)) {
          item = inSubmenu(wait, item, next);
        } else {
          item.perform(Action.PRESS);
          item = button.entry(wait, next);
        }
      }
      button.choose(wait, item);
    } catch (NoMatchException | WaitTimeoutException | UnsupportedException failure) {
      throw VerbDeadline.tidyUp(
          failure,
          () -> {
            if (!closeMenus(wait, application)) {
              button.closePopOver(wait);
            }
          });
    }
  }

  private static Element inSubmenu(LocatorWait wait, Element item, MenuStep next) {
    item.perform(Action.SHOW_MENU);
    return itemOf(wait, item, next.item(), next);
  }

  private static Element itemOf(LocatorWait wait, Element holder, Query item, MenuStep step) {
    try {
      return wait.within(holder, item).enabled();
    } catch (NoMatchException missing) {
      if (!holder.role().isA(Role.APPLICATION)) {
        throw step.missingFrom(
            ElementRegistry.label(holder), LocatorWait.titlesIn(holder, MenuStep.OWN_ITEM));
      }
      List<String> open = LocatorWait.titlesIn(holder, OPEN_ITEM);
      throw open.isEmpty()
          ? new NoMatchException(
              "No menu with an item %s opened within %s.".formatted(step, wait.deadline))
          : step.missingFrom("The open menu", open);
    }
  }

  /** An open menu holds the keyboard and the mouse, so it would spoil whatever comes next. */
  private static boolean closeMenus(LocatorWait wait, Element application) {
    return closeAll(wait, application, OPEN_MENU);
  }

  /** Returns whether there were any. */
  private static boolean closeAll(LocatorWait wait, Element application, Query menus) {
    List<Element> open = application.searchAll(menus);
    for (Element menu : Lists.reverse(open)) {
      if (isShowing(menu)) {
        menu.perform(Action.CANCEL);
        wait.confirm(
            application,
            () -> !isShowing(menu),
            () -> new Obstacle(WaitTimeoutException.Reason.STILL_THERE, "still shows a menu"));
      }
    }
    return !open.isEmpty();
  }

  static boolean isShowing(Element element) {
    try {
      return element.get(SHOWING);
    } catch (ElementGoneException closed) {
      return false;
    }
  }
}
