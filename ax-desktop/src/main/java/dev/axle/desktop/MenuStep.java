package dev.axle.desktop;

import static com.google.common.base.Preconditions.checkArgument;

import dev.axle.model.Attribute;
import dev.axle.model.NoMatchException;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.ItemLists;
import dev.axle.model.internal.text.Contrast;
import dev.axle.model.internal.text.KotlinRegex;
import dev.axle.model.internal.text.Texts;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One step of a path through menus: a title, whose final ellipsis is optional, or a pattern. */
final class MenuStep {
  /** An item of the menu at hand, and not of one of its submenus. */
  static final Query OWN_ITEM =
      Query.of(Role.MENU_ITEM).not(Query.any().inside(Query.of(Role.MENU_ITEM)));

  private static final Pattern ELLIPSIS = Pattern.compile("(…|\\.\\.\\.)$");

  private final Object title;

  MenuStep(Object given) {
    title = KotlinRegex.unwrap(given);
    checkArgument(
        title instanceof String || title instanceof Pattern,
        "A menu item is named by a String or a Pattern, not by %s",
        title);
  }

  Query item() {
    return OWN_ITEM.and(as(Role.MENU_ITEM));
  }

  /** Matches the item in any menu that is open. */
  Query openItem() {
    return item().where(Attribute.SHOWING, true).not(Query.of(Role.MENU_BAR_ITEM));
  }

  /** Matches an element of that role with this step's title. */
  Query as(Role role) {
    if (title instanceof Pattern pattern) {
      return Query.of(role, pattern);
    }
    String bare =
        Texts.normalize(ELLIPSIS.matcher(Texts.normalize((String) title)).replaceFirst(""));
    return Stream.of("…", "...", " …", " ...")
        .map(ending -> Query.of(role, bare + ending))
        .reduce(Query.of(role, bare), Query::or);
  }

  /** A sentence on one of those elements whose title may be taken for this one; else empty. */
  String hint(List<String> titles) {
    return title instanceof String text ? Contrast.hint(text, titles) : "";
  }

  NoMatchException missingFrom(String menu, List<String> titles) {
    return new NoMatchException(ItemLists.lacks(menu, toString(), titles) + hint(titles));
  }

  @Override
  public String toString() {
    return title instanceof String text
        ? Texts.quoteBriefly(text)
        : Texts.shorten("/" + Texts.escapeControls(title.toString()) + "/");
  }
}
