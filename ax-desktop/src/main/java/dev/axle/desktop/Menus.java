package dev.axle.desktop;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Query;
import dev.axle.model.Role;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Follows a path of menu items. */
final class Menus {
  private static final Pattern ELLIPSIS = Pattern.compile("\\s*(…|\\.\\.\\.)$");

  private Menus() {}

  /** Each step is a title, whose final ellipsis is optional, or a pattern. */
  static List<Query> path(Object... steps) {
    if (steps.length == 0) {
      throw new IllegalArgumentException("Name at least one menu item.");
    }
    return Arrays.stream(steps).map(Menus::item).toList();
  }

  /**
   * Opens each item but the last, which it presses. The first is looked for under {@code scope}.
   */
  static void choose(Attempt attempt, Element scope, List<Query> path) {
    Element under = scope;
    for (int i = 0; i < path.size(); i++) {
      under =
          new Attempt(
                  new Route.Searched(Route.to(under), path.get(i)), attempt.deadline.remaining())
              .enabled();
      under.perform(i == path.size() - 1 ? Action.PRESS : Action.SHOW_MENU);
    }
  }

  private static Query item(Object step) {
    Query item = Query.of(Role.MENU_ITEM);
    if (step instanceof Pattern pattern) {
      return item.where(Attribute.TITLE, pattern);
    }
    if (!(step instanceof String title)) {
      throw new IllegalArgumentException(
          "A menu item is named by a String or a Pattern, not by " + step);
    }
    String bare = ELLIPSIS.matcher(title.strip()).replaceFirst("");
    return item.where(
        Attribute.TITLE, Pattern.compile("^" + Pattern.quote(bare) + "\\s*(…|\\.\\.\\.)?$"));
  }
}
