package dev.axle.internal.linux.toolkit.qt;

import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.toolkit.base.UnlistedMenus;
import dev.axle.internal.linux.tree.action.MenuActions;
import dev.axle.internal.linux.tree.action.NumberActions;
import dev.axle.internal.linux.tree.action.StandardActions;
import dev.axle.internal.linux.tree.content.ChoiceLists;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.CellIndex;
import dev.axle.model.Role;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Where Qt's actions differ from the specification. */
public class QtActions extends StandardActions {
  private static final Set<Role> CHECKABLE =
      Set.of(Role.CHECK_BOX, Role.RADIO_BUTTON, Role.TOGGLE_BUTTON);

  private static final Duration BUTTON_DELAY = Duration.ofMillis(150);

  public QtActions(Widget widget) {
    super(widget);
  }

  @Override
  public void press() {
    boolean clickable = view.application().hasDisplay() && widget.isShowing();
    if (widget.is(Role.MENU_ITEM) && raw.childCount() > 0) {
      showMenu();
    } else if (widget.is(Role.MENU_ITEM) && !widget.is(Role.MENU_BAR_ITEM) && clickable) {
      // "Press" would leave the menu open.
      RealInput.click(widget);
      widget.await("close its menu", () -> !widget.isShowing());
    } else if (widget.isAny(CHECKABLE) && clickable) {
      clickCheckable();
    } else if (widget.is(Role.CELL) || widget.is(Role.ROW)) {
      // "Toggle" would toggle the selection.
      RealInput.click(widget);
    } else {
      QtFields.finishBefore(widget);
      super.press();
      // "Press" holds a button down for 100 ms before it clicks, and a second press restarts that.
      // A button that opens a menu stays down until the menu closes.
      if (!view.awaitEffect(() -> !raw.is(AtSpiState.PRESSED), Deadline.after(BUTTON_DELAY))) {
        view.application().connection().catchUp();
      }
    }
  }

  @Override
  public void showMenu() {
    if (QtMenus.hostOf(widget) != null) {
      // "ShowMenu" would open it from its home.
      if (!Boolean.TRUE.equals(widget.expanded())) {
        RealInput.click(widget);
        widget.await("open its menu", () -> Boolean.TRUE.equals(widget.expanded()));
      }
    } else if (!widget.is(Role.BUTTON) || !widget.hasAction("ShowMenu")) {
      super.showMenu();
    } else if (!(raw.is(AtSpiState.PRESSED) && isMenuOpen())) {
      RealInput.allowPopUp(widget);
      // A tool button that does nothing but open its menu offers "ShowMenu", and ignores it.
      boolean onlyOpensMenu = !widget.hasAction("Press") && raw.childCount() == 0;
      if (onlyOpensMenu || !widget.doAction("ShowMenu")) {
        RealInput.click(widget);
      }
      widget.await("open its menu", this::isMenuOpen);
    }
  }

  @Override
  public void setChecked(boolean checked) {
    if (QtWidget.ITEMS.contains(raw.role()) && raw.is(AtSpiState.CHECKED) != checked) {
      // No action checks an item, and a second click would count as a double click.
      focus();
      if (raw.is(AtSpiState.CHECKED) != checked) {
        RealInput.keys(widget, " ");
      }
      widget.await(
          checked ? "become checked" : "become unchecked",
          () -> raw.is(AtSpiState.CHECKED) == checked || !widget.responds());
    } else {
      super.setChecked(checked);
    }
  }

  @Override
  public void setExpanded(boolean expanded) {
    QtCellGrid tree = QtCellGrid.around(widget);
    CellIndex place = tree == null ? null : tree.placeOf(widget);
    if (tree == null || place == null || raw.is(AtSpiState.EXPANDED) == expanded) {
      super.setExpanded(expanded);
      return;
    }
    // A tree of Qt 6.8 replaces the objects of all its cells when rows come or go. The row keeps
    // its place, since only those below it change.
    BooleanSupplier done =
        () -> {
          Widget cell = tree.cell(place.row(), place.column());
          return cell != null && cell.raw.is(AtSpiState.EXPANDED) == expanded;
        };
    String label = widget.label();
    // Qt has acted on a key by the time that typing returns.
    expandByKeys(expanded, Duration.ofMillis(300), done);
    Deadline deadline = view.effectDeadline();
    if (!view.awaitEffect(done, deadline)) {
      throw new WaitTimeoutException(
          "%s did not %s within %s.".formatted(label, expanded ? "expand" : "collapse", deadline));
    }
  }

  @Override
  public void choose(String title) {
    // Selecting an item does not make it the box's.
    if (!title.equals(widget.value())) {
      MenuActions.chooseInOpenList(widget, title);
    }
  }

  @Override
  public void setText(String text) {
    // A combo box takes a listed text for its choice only as the focus leaves.
    if (widget.is(Role.COMBO_BOX)
        && RealInput.canReach(widget)
        && ChoiceLists.item(widget, text) instanceof Widget item
        && item.title().equals(text)) {
      choose(text);
    } else {
      QtFields.fill(widget, text, () -> super.setText(text));
    }
  }

  @Override
  public boolean mayOpenEditor() {
    return raw.role() == AtSpiRole.TABLE_CELL;
  }

  @Override
  public boolean requestSelection(boolean selected) {
    // Accessibility selects an item without making it current, which is what applications watch.
    if (raw.role() == AtSpiRole.PAGE_TAB) {
      return selected && widget.doAction("Press");
    }
    return !(selected && view.application().hasDisplay()) && widget.doAction("Toggle");
  }

  @Override
  public boolean requestFocus() {
    if (QtWidget.ITEMS.contains(raw.role())) {
      RealInput.click(widget);
      return true;
    }
    // A view has no "SetFocus"; a click on its current item changes least.
    if (QtWidget.VIEWS.contains(raw.role())) {
      AtSpiElement item =
          TreeWalk.descendant(widget, 2, element -> Boolean.TRUE.equals(element.selected()));
      RealInput.click(item != null ? item : widget);
      return true;
    }
    return super.requestFocus();
  }

  @Override
  public void step(int direction) {
    // A spin box's "Increase" goes by a tenth of its range, whatever its step.
    if (widget.is(Role.STEPPER) && view.application().hasDisplay()) {
      NumberActions.stepByKey(widget, direction);
    } else {
      super.step(direction);
    }
  }

  @Override
  public boolean requestScroll() {
    // There is no ScrollTo, and asking makes the application log a warning.
    return false;
  }

  private boolean isMenuOpen() {
    return !UnlistedMenus.openPopUps(view).isEmpty();
  }

  /** "Toggle" changes the state without a click, which applications and their actions miss. */
  private void clickCheckable() {
    List<Boolean> before = checkState();
    if (isGroupBox()) {
      // Its middle is its content, its box is wherever the style likes, and it ignores "SetFocus".
      widget.doAction("Toggle");
    } else {
      RealInput.click(widget);
    }
    if (!(before.get(0) && widget.is(Role.RADIO_BUTTON))) {
      widget.await("change its state", () -> !checkState().equals(before) || !widget.responds());
    }
  }

  private boolean isGroupBox() {
    // Any other check box offers "Press".
    return raw.role() == AtSpiRole.CHECK_BOX && raw.childCount() > 0 && !widget.hasAction("Press");
  }
}
