package dev.axle.internal.linux.toolkit.quick;

import com.google.common.collect.Iterables;
import dev.axle.internal.linux.input.FieldTyping;
import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.tree.content.ChoiceLists;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.Clipping;
import dev.axle.model.Point;
import dev.axle.model.Role;
import dev.axle.model.internal.VerbDeadline;
import dev.axle.model.internal.backend.ItemLists;
import dev.axle.model.internal.text.Texts;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Opens Qt Quick's menus and the lists of its combo boxes, and chooses in them. */
final class QuickMenus {
  private static final Duration SHOW_TIME = Duration.ofMillis(300);

  private QuickMenus() {}

  static void open(QuickWidget owner) {
    if (isOpen(owner)) {
      return;
    }
    AppView view = owner.view;
    List<QuickWidget> before = QuickPopups.open(view);
    if (owner.is(Role.MENU_BAR_ITEM)) {
      openFromBar(owner);
    } else if (owner.is(Role.MENU_ITEM)) {
      // A click would choose an item that has no submenu.
      Point point = QuickInput.aim(owner);
      RealInput.mouse(owner).moveTo(point);
    } else {
      QuickInput.click(owner);
    }
    Supplier<List<QuickWidget>> appeared =
        () -> QuickPopups.open(view).stream().filter(it -> !before.contains(it)).toList();
    if (!view.awaitEffect(() -> !appeared.get().isEmpty(), view.effectDeadline())) {
      throw owner.unsupported("show a menu: none has opened");
    }
    QuickPopups.noteOpening(Iterables.getLast(appeared.get()), owner);
    owner.await("open its menu", () -> isOpen(owner));
  }

  /** A button's menu is listed under the window. The button is checked while that is open. */
  static void openFromButton(QuickWidget button) {
    List<QuickWidget> before = QuickPopups.open(button.view);
    if (!button.raw.is(AtSpiState.CHECKED)) {
      QuickInput.click(button);
      button.await("open its menu", () -> !before.containsAll(QuickPopups.open(button.view)));
    }
  }

  /** Clicks an item, and waits until its menu has closed or its submenu has opened. */
  static void press(QuickWidget item) {
    if (item.is(Role.MENU_BAR_ITEM)) {
      open(item);
      return;
    }
    // An item may also stand in a side bar, which stays.
    List<AtSpiElement> menus = item.view.filter(TreeWalk.ancestors(item), AtSpiElement::isPopUp);
    QuickInput.click(item);
    if (!menus.isEmpty()) {
      item.await(
          "close its menu",
          () -> isOpen(item) || QuickPopups.open(item.view).stream().noneMatch(menus::contains));
    }
  }

  static void choose(QuickWidget box, String title) {
    Set<String> seen = new LinkedHashSet<>();
    if (!choose(box, title, seen)) {
      throw ItemLists.noSuchItem(box.label(), title, seen);
    }
  }

  /** Returns false, with the list closed again, if the box has no such item. */
  static boolean chooseIfListed(QuickWidget box, String title) {
    return !title.isEmpty() && choose(box, title, new HashSet<>());
  }

  private static boolean choose(QuickWidget box, String title, Set<String> seen) {
    if (ChoiceLists.shows(box, title)) {
      return true;
    }
    open(box);
    QuickWidget list = QuickPopups.ownedBy(box).get(0);
    // Only the items near the visible ones exist.
    BooleanSupplier isListed =
        () -> {
          seen.addAll(box.view.each(ChoiceLists.itemsOf(box), AtSpiElement::title));
          return ChoiceLists.item(box, title) != null;
        };
    if (QuickScroller.search(list, isListed)
        && ChoiceLists.item(box, title) instanceof QuickWidget item) {
      QuickScroller.reveal(item, list);
      press(item);
      // Choosing the item that is current already leaves what was typed since in the field.
      if (box.isEditable()
          && !box.view.awaitEffect(
              () -> ChoiceLists.shows(box, title), VerbDeadline.atMost(SHOW_TIME))) {
        FieldTyping.retype(ChoiceLists.textHolder(box), title);
      }
      box.await("show " + Texts.quoteBriefly(title), () -> ChoiceLists.shows(box, title));
      return true;
    }
    box.actions().setExpanded(false);
    return false;
  }

  /** While another menu of the bar is open, the pointer alone opens this one. */
  private static void openFromBar(QuickWidget owner) {
    Widget bar = owner.containerWidget();
    boolean switching =
        bar instanceof QuickWidget own
            && !owner.view.filter(own.items(), QuickMenus::isOpen).isEmpty();
    if (switching) {
      RealInput.mouse(owner).moveTo(Clipping.visibleFrame(owner).center());
    } else {
      QuickInput.click(owner);
    }
  }

  private static boolean isOpen(QuickWidget owner) {
    return !QuickPopups.ownedBy(owner).isEmpty();
  }
}
