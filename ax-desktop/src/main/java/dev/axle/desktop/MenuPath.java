package dev.axle.desktop;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.AxleException;
import dev.axle.model.Element;
import dev.axle.model.ElementGoneException;
import dev.axle.model.NoMatchException;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.text.KotlinRegex;
import dev.axle.model.internal.text.Texts;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Opens a sequence of menus and presses the last item. */
final class MenuPath {
  private static final String ELLIPSIS = "\\s*(…|\\.\\.\\.)";

  /** An item of the menu at hand, and not of one of its submenus. */
  private static final Query OWN_ITEM =
      Query.of(Role.MENU_ITEM).not(Query.any().inside(Query.of(Role.MENU_ITEM)));

  private static final Query OPEN_MENU = Query.of(Role.MENU).where(Attribute.SHOWING, true);

  private final List<Query> path;

  /** Each step is a title, whose final ellipsis is optional, or a pattern. */
  MenuPath(Object... steps) {
    checkArgument(steps.length > 0, "Name at least one menu item.");
    path = Stream.of(steps).map(MenuPath::item).toList();
  }

  /** Starts at the menu bar under {@code scope}; or in {@code scope}, if that is part of a menu. */
  void chooseFromBar(LocatorWait wait, Element scope) {
    Role role = scope.role();
    boolean inMenu = Stream.of(Role.MENU_BAR, Role.MENU, Role.MENU_ITEM).anyMatch(role::isA);
    if (role.isA(Role.MENU_ITEM)) {
      scope.perform(Action.SHOW_MENU);
    }
    choose(wait, scope, inMenu ? path.get(0) : path.get(0).and(Query.of(Role.MENU_BAR_ITEM)));
  }

  /** Starts in the context menu that is opening in {@code application}. */
  void chooseFromOpenMenu(LocatorWait wait, Element application) {
    choose(
        wait,
        application,
        path.get(0).where(Attribute.SHOWING, true).not(Query.of(Role.MENU_BAR_ITEM)));
  }

  private void choose(LocatorWait wait, Element scope, Query first) {
    try {
      Element item = wait.within(scope, first).enabled();
      for (Query next : path.subList(1, path.size())) {
        item.perform(Action.SHOW_MENU);
        item = wait.within(item, next).enabled();
      }
      item.perform(Action.PRESS);
    } catch (NoMatchException | WaitTimeoutException | UnsupportedException failure) {
      try {
        closeMenus(wait, scope.application());
      } catch (AxleException alsoFailed) {
        failure.addSuppressed(alsoFailed);
      }
      throw failure;
    }
  }

  /** An open menu holds the keyboard and the mouse, so it would spoil whatever comes next. */
  private static void closeMenus(LocatorWait wait, Element application) {
    for (Element menu : Lists.reverse(application.searchAll(OPEN_MENU))) {
      if (isOpen(menu)) {
        menu.perform(Action.CANCEL);
        wait.confirm(application, () -> !isOpen(menu), () -> "still shows a menu");
      }
    }
  }

  private static boolean isOpen(Element menu) {
    try {
      return menu.get(Attribute.SHOWING);
    } catch (ElementGoneException closed) {
      return false;
    }
  }

  private static Query item(Object given) {
    Object step = KotlinRegex.unwrap(given);
    if (step instanceof Pattern pattern) {
      return OWN_ITEM.where(Attribute.TITLE, pattern);
    }
    checkArgument(
        step instanceof String, "A menu item is named by a String or a Pattern, not by %s", step);
    String bare = Texts.normalize((String) step).replaceFirst(ELLIPSIS + "$", "");
    return OWN_ITEM.and(
        Stream.of("…", "...", " …", " ...")
            .map(ending -> Query.of(Role.MENU_ITEM, bare + ending))
            .reduce(Query.of(Role.MENU_ITEM, bare), Query::or));
  }
}
