package dev.axle.internal.linux.tree.action;

import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.tree.content.ChoiceLists;
import dev.axle.internal.linux.tree.content.MenuButtons;
import dev.axle.internal.linux.tree.content.RoleSets;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.Match;
import dev.axle.model.NoMatchException;
import dev.axle.model.Role;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.VerbDeadline;
import dev.axle.model.internal.backend.ItemLists;
import dev.axle.model.internal.text.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens menus and pop-ups, and chooses the items of a pop-up. */
public final class MenuActions {

  private MenuActions() {}

  static void showMenu(Widget widget) {
    if (!Boolean.TRUE.equals(widget.expanded())) {
      RealInput.allowPopUp(widget);
    }
    if (MenuButtons.isMenuButton(widget)) {
      if (!MenuButtons.isOpen(widget) && !widget.doAction("show_menu")) {
        widget.actions().press();
      }
    } else if (!widget.isAny(RoleSets.POP_UPS) && !widget.is(Role.MENU_ITEM)) {
      if (!widget.doAction("show_menu", "menu")) {
        RealInput.rightClick(widget);
      }
    } else if (!Boolean.TRUE.equals(widget.expanded())) {
      // A submenu opens only from a menu that is open.
      if (!widget.isShowing() && ChoiceLists.ownerOf(widget) instanceof Widget owner) {
        owner.actions().showMenu();
      }
      if (!widget.doAction("show_menu", "open", "toggle_popup")) {
        widget.actions().press();
      }
      widget.await("open its menu", () -> Boolean.TRUE.equals(widget.expanded()));
    }
  }

  static void choose(Widget popUp, String title) {
    if (!ChoiceLists.shows(popUp, title) || popUp.is(Role.COMBO_BOX)) {
      if (!selectWithoutOpening(popUp, title)) {
        chooseInOpenList(popUp, title);
      }
      popUp.await("show " + Texts.quoteBriefly(title), () -> ChoiceLists.shows(popUp, title));
    }
  }

  /** Opens the list and clicks the item, as a user would. */
  public static void chooseInOpenList(Widget popUp, String title) {
    if (ChoiceLists.item(popUp, title) == null
        && !ChoiceLists.itemsOf(popUp).isEmpty()
        && virtualListOf(popUp) == null) {
      throw noSuchItem(popUp, title);
    }
    RealInput.bringForward(popUp);
    popUp.actions().showMenu();
    try {
      popUp.actions().chooseOpen(openItem(popUp, title));
    } catch (NoMatchException | UnsupportedException | WaitTimeoutException failure) {
      throw VerbDeadline.tidyUp(failure, () -> popUp.actions().setExpanded(false));
    }
    popUp.await("close its list", () -> !Boolean.TRUE.equals(popUp.expanded()));
  }

  private static AtSpiElement openItem(Widget popUp, String title) {
    popUp.await(
        "list its items",
        () -> !popUp.view.filter(ChoiceLists.itemsOf(popUp), AtSpiElement::isShowing).isEmpty());
    AtSpiElement item = ChoiceLists.item(popUp, title);
    Widget list = item == null ? virtualListOf(popUp) : null;
    if (list != null
        && ListPager.pageThrough(
            list, Match.equalTo(title), () -> ChoiceLists.item(popUp, title) != null)) {
      item = ChoiceLists.item(popUp, title);
    }
    if (item == null) {
      throw noSuchItem(popUp, title);
    }
    return item;
  }

  private static @Nullable Widget virtualListOf(Widget popUp) {
    List<AtSpiElement> items = ChoiceLists.itemsOf(popUp);
    return !items.isEmpty()
            && TreeWalk.ancestor(items.get(0), above -> above.grid() != null) instanceof Widget list
            && TreeWalk.ancestors(list).contains(popUp)
            && (list.makesRowsOnDemand() || list.listing().partial())
        ? list
        : null;
  }

  private static boolean selectWithoutOpening(Widget popUp, String title) {
    return popUp.raw.has(AtSpiInterface.SELECTION)
        && !Boolean.TRUE.equals(popUp.expanded())
        && ChoiceLists.item(popUp, title) instanceof Widget item
        && popUp.raw.send(
            AtSpiInterface.SELECTION.command("SelectChild", "i", item.raw.indexInParent()));
  }

  private static NoMatchException noSuchItem(Widget popUp, String title) {
    return ItemLists.noSuchItem(
        popUp.label(), title, popUp.view.each(ChoiceLists.itemsOf(popUp), AtSpiElement::title));
  }
}
