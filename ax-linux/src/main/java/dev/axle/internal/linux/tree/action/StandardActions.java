package dev.axle.internal.linux.tree.action;

import dev.axle.internal.linux.input.FieldTyping;
import dev.axle.internal.linux.input.ModalDialogs;
import dev.axle.internal.linux.input.PopUpDismissal;
import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.content.ChoiceLists;
import dev.axle.internal.linux.tree.content.MenuButtons;
import dev.axle.internal.linux.tree.content.RoleSets;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.element.WidgetActions;
import dev.axle.model.Role;
import dev.axle.model.internal.VerbDeadline;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/**
 * A widget's actions as AT-SPI specifies them, with real input where it has no call. A toolkit
 * extends this class where it differs.
 */
public class StandardActions extends InputActions implements WidgetActions {
  /** An application that has read a key and shows nothing for this long has ignored it. */
  protected static final Duration KEY_TIME = Duration.ofSeconds(2);

  protected final Widget widget;
  protected final RemoteObject raw;
  protected final AppView view;

  public StandardActions(Widget widget) {
    super(widget);
    this.widget = widget;
    this.raw = widget.raw;
    this.view = widget.view;
  }

  @Override
  public void press() {
    if (view.application().isOnWayland()
        && (widget.isAny(RoleSets.POP_UPS)
            || widget.is(Role.MENU_BAR_ITEM)
            || MenuButtons.isMenuButton(widget))) {
      RealInput.allowPopUp(widget);
    }
    if (!widget.doAction(ActionTable.pressNames(widget))) {
      RealInput.click(widget);
    }
  }

  @Override
  public void showMenu() {
    MenuActions.showMenu(widget);
  }

  @Override
  public void choose(String title) {
    MenuActions.choose(widget, title);
  }

  @Override
  public void chooseOpen(AtSpiElement item) {
    RealInput.click(item);
  }

  @Override
  public boolean requestSelection(boolean selected) {
    return SelectionActions.requestSelection(widget, selected);
  }

  /** A toolkit reports the focus only in the active window, so that is raised too. */
  @Override
  public void focus() {
    Widget target = ChoiceLists.textHolder(widget);
    if (view.application().hasDisplay()) {
      ModalDialogs.refuseKeysInDoubt(widget);
      if (!widget.is(Role.WINDOW)) {
        PopUpDismissal.beforeKeys(widget);
      }
      RealInput.bringForward(widget);
    }
    if (widget.isTopLevel() || widget.hasFocusWithin()) {
      return;
    }
    if (!target.actions().requestFocus()) {
      throw widget.unsupported("take the focus");
    }
    widget.await("take the focus", widget::hasFocusWithin);
  }

  @Override
  public boolean requestFocus() {
    return raw.send(AtSpiInterface.COMPONENT.command("GrabFocus", ""));
  }

  @Override
  public void setExpanded(boolean expanded) {
    if (Objects.equals(widget.expanded(), expanded)) {
      return;
    }
    if (widget.isAny(RoleSets.POP_UPS) || widget.is(Role.MENU_ITEM)) {
      if (expanded) {
        showMenu();
      } else {
        RealInput.keyboard(widget).type("\\ESCAPE");
      }
    } else if (!widget.doAction(
        expanded ? "expand" : "collapse", "expand_or_contract", "toggle_expand")) {
      if (widget.is(Role.ROW) || widget.is(Role.CELL)) {
        expandByKeys(expanded, KEY_TIME, () -> Objects.equals(widget.expanded(), expanded));
      } else {
        press();
      }
    }
    widget.await(
        expanded ? "expand" : "collapse", () -> Boolean.TRUE.equals(widget.expanded()) == expanded);
  }

  /** A tree that runs from right to left swaps the arrow keys, and no toolkit says that it does. */
  protected final void expandByKeys(boolean expanded, Duration patience, BooleanSupplier done) {
    RealInput.keys(widget, expanded ? "\\RIGHT" : "\\LEFT");
    if (!view.awaitEffect(done, VerbDeadline.atMost(patience)) && widget.exists()) {
      RealInput.keys(widget, expanded ? "\\LEFT" : "\\RIGHT");
    }
  }

  /** A box with three states may pass through the third on its way. */
  @Override
  public void setChecked(boolean checked) {
    if (!widget.is(Role.CHECK_BOX)) {
      super.setChecked(checked);
      return;
    }
    List<Boolean> wanted = List.of(checked, false);
    for (int presses = 0;
        presses < 2 && widget.responds() && !checkState().equals(wanted);
        presses++) {
      List<Boolean> before = checkState();
      press();
      widget.await(
          checked ? "become checked" : "become unchecked",
          () -> !checkState().equals(before) || !widget.responds());
    }
    widget.await(
        checked ? "become checked" : "become unchecked",
        () -> checkState().equals(wanted) || !widget.responds());
  }

  /** Whether it is checked, and whether it is partly checked. */
  protected final List<Boolean> checkState() {
    return List.of(Boolean.TRUE.equals(widget.checked()), raw.is(AtSpiState.INDETERMINATE));
  }

  @Override
  public boolean requestScroll() {
    return Scroller.request(widget);
  }

  @Override
  public boolean turnPage(int direction) {
    return Scroller.requestPage(widget, direction);
  }

  @Override
  public boolean hasOwnEditor() {
    return false;
  }

  @Override
  public boolean mayOpenEditor() {
    return false;
  }

  @Override
  public boolean openEditor() {
    Widget table = widget.containerWidget();
    RealInput.click(widget);
    if (table == null || !view.awaitEffect(table::isFocused, VerbDeadline.atMost(KEY_TIME))) {
      // The click has opened the editor, unless the table takes no focus at all.
      return table != null && table.isFocusable();
    }
    RealInput.keyboard(widget).type("\\F2");
    return view.awaitEffect(() -> !table.isFocused(), VerbDeadline.atMost(KEY_TIME));
  }

  @Override
  public boolean acceptsText(String text) {
    return raw.has(AtSpiInterface.EDITABLE_TEXT);
  }

  @Override
  public void setText(String text) {
    if (text.indexOf('\0') >= 0) {
      throw new IllegalArgumentException("A field cannot hold the character U+0000.");
    }
    Widget field = ChoiceLists.textHolder(widget);
    if (!field.actions().acceptsText(text)
        || !field.raw.send(AtSpiInterface.EDITABLE_TEXT.command("SetTextContents", "s", text))) {
      FieldTyping.retype(field, text);
    }
  }

  @Override
  public boolean acceptsNumbers() {
    return widget.valueObject() != null;
  }

  @Override
  public void setNumber(double number) {
    NumberActions.setNumber(widget, number);
  }

  @Override
  public void step(int direction) {
    NumberActions.step(widget, direction);
  }
}
