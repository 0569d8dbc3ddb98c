package dev.axle.desktop;

import static dev.axle.model.Attribute.SELECTED;
import static dev.axle.model.Attribute.VALUE;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Match;
import dev.axle.model.NoMatchException;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.ItemLists;
import dev.axle.model.internal.element.ElementRegistry;
import dev.axle.model.internal.text.Texts;
import java.util.Optional;

/** Selects a row, a tab or the item of a pop-up for a locator, and waits until that shows. */
final class ItemSelector {
  private static final Query ITEM = Query.of(Role.TAB).or(Query.of(Role.ROW));

  private ItemSelector() {}

  static void select(LocatorWait wait, Element container, String item) {
    Role role = container.role();
    if (role.isA(Role.POP_UP_BUTTON) || role.isA(Role.COMBO_BOX)) {
      choose(wait, container, item);
      return;
    }
    Query named = Query.any().where(Attribute.TITLE, item);
    Query choice =
        Query.of(Role.TAB, item).or(Query.of(Role.ROW, item)).or(Query.of(Role.ROW).has(named));
    RowPaging.reach(container, choice);
    Element found;
    try {
      found = wait.within(container, choice).enabled();
    } catch (NoMatchException missing) {
      throw ItemLists.noSuchItem(
          ElementRegistry.label(container), item, LocatorWait.titlesIn(container, ITEM));
    }
    pick(wait, found);
  }

  /** A row that is selected among others must still become the only one, as by a click. */
  static void pick(LocatorWait wait, Element item) {
    if (item.role().isA(Role.ROW) || !item.getOptional(SELECTED).orElse(false)) {
      item.perform(Action.PICK);
      wait.confirm(
          item,
          () -> ElementEditor.hasOrWent(item, SELECTED, true),
          () -> Obstacle.noEffect("is not selected"));
    }
  }

  private static void choose(LocatorWait wait, Element popUp, String item) {
    // Setting a combo box's value only fills its field. The application would hear of no choice.
    Optional<Element> listed =
        popUp.role().isA(Role.COMBO_BOX)
            ? popUp.searchOptional(Query.of(Role.ROW, item))
            : Optional.empty();
    listed.ifPresentOrElse(row -> row.perform(Action.PICK), () -> popUp.set(VALUE, item));
    wait.confirm(
        popUp,
        () -> Match.equalTo(item).test(popUp.getOptional(VALUE).orElse(null)),
        () -> Obstacle.noEffect("does not show " + Texts.quoteBriefly(item)));
  }
}
