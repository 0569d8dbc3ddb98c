package dev.axle.internal.linux.toolkit.quick;

import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.tree.action.StandardActions;
import dev.axle.internal.linux.tree.content.ChoiceLists;
import dev.axle.internal.linux.tree.content.MenuButtons;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.Clipping;
import dev.axle.model.Point;
import dev.axle.model.Role;
import dev.axle.model.TextRange;

/**
 * Acts on a Qt Quick item as a user would. Its accessible actions set properties, so the signals
 * that applications listen to stay silent, and on a custom control they often do nothing at all.
 */
final class QuickActions extends StandardActions {
  private final QuickWidget item;

  QuickActions(QuickWidget item) {
    super(item);
    this.item = item;
  }

  @Override
  public void press() {
    if (!isClickable()) {
      super.press();
    } else if (item.is(Role.MENU_ITEM) || ChoiceLists.ownerOf(item) != null) {
      QuickMenus.press(item);
    } else {
      QuickInput.click(item);
    }
  }

  @Override
  public void showMenu() {
    if (QuickPopups.canOwn(item)) {
      QuickMenus.open(item);
    } else if (MenuButtons.isMenuButton(item)) {
      QuickMenus.openFromButton(item);
    } else {
      Point point = QuickInput.aim(item);
      RealInput.mouse(item).rightClick(point);
      view.markActed();
    }
  }

  @Override
  public void choose(String title) {
    QuickMenus.choose(item, title);
  }

  @Override
  public boolean requestSelection(boolean selected) {
    if (selected) {
      press();
    }
    return selected;
  }

  @Override
  public void setExpanded(boolean expanded) {
    QuickCellGrid tree = QuickCellGrid.treeOf(item);
    if (tree == null) {
      super.setExpanded(expanded);
      return;
    }
    int row = tree.indexOf(item);
    if (tree.isExpanded(row) != expanded) {
      // A view's keys act on its current row.
      QuickInput.click(item);
      RealInput.keyboard(item).type(expanded ? "\\RIGHT" : "\\LEFT");
      item.await(expanded ? "expand" : "collapse", () -> tree.isExpanded(row) == expanded);
    }
  }

  @Override
  public void focus() {
    QuickInput.requireUnblocked(item);
    if (item.isDelegate() && !item.isFocusable()) {
      // A delegate takes no focus itself. A click gives it to its view.
      if (!item.isFocused()) {
        QuickInput.click(item);
      }
    } else {
      super.focus();
    }
  }

  @Override
  public boolean requestFocus() {
    // The field of a box that cannot be edited is disabled.
    Widget box = item.rawContainerRole() == AtSpiRole.COMBO_BOX ? item.containerWidget() : null;
    return (box != null && !item.isFocusable())
        ? box.actions().requestFocus()
        : super.requestFocus();
  }

  @Override
  public boolean requestScroll() {
    // A cell is known by its place in view, so scrolling would make it another one.
    if (!item.is(Role.CELL) || Clipping.visibleFrame(item).isEmpty()) {
      QuickScroller.reveal(item);
    }
    return !Clipping.visibleFrame(item).isEmpty();
  }

  @Override
  public boolean turnPage(int direction) {
    scrollIntoView();
    return QuickScroller.turnPage(item, direction);
  }

  @Override
  public void setText(String text) {
    if (!item.is(Role.COMBO_BOX)) {
      super.setText(text);
    } else if (!QuickMenus.chooseIfListed(item, text)) {
      super.setText(text);
      // The box completes what is typed, and selects what it has added.
      TextRange completion = item.rawText().selection();
      if (completion != null && completion.length() > 0) {
        RealInput.keys(item, "\\DELETE");
      }
    }
  }

  @Override
  public void setNumber(double number) {
    if (takesArrowKeys()) {
      QuickNumbers.set(item, number);
    } else {
      super.setNumber(number);
    }
  }

  @Override
  public void step(int direction) {
    if (takesArrowKeys()) {
      QuickNumbers.step(item, direction);
    } else {
      super.step(direction);
    }
  }

  private boolean takesArrowKeys() {
    return view.application().hasDisplay() && item.isFocusable() && !item.is(Role.SCROLL_BAR);
  }

  /** A hidden push button can still be pressed by its action. */
  private boolean isClickable() {
    return !item.role().equals(Role.BUTTON)
        || !item.hasAction("Press")
        || (view.application().hasDisplay() && !item.place().isEmpty());
  }
}
