package dev.axle.internal.linux.toolkit.swing;

import dev.axle.internal.linux.input.FieldCommit;
import dev.axle.internal.linux.input.FocusLock;
import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.tree.action.NumberActions;
import dev.axle.internal.linux.tree.action.SelectionActions;
import dev.axle.internal.linux.tree.action.StandardActions;
import dev.axle.internal.linux.tree.content.ChoiceLists;
import dev.axle.internal.linux.tree.content.RoleSets;
import dev.axle.internal.linux.tree.content.WidgetValues;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.Role;
import dev.axle.model.internal.text.Texts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Where the actions of Swing's bridge differ from the specification. */
final class SwingActions extends StandardActions {
  SwingActions(Widget widget) {
    super(widget);
  }

  @Override
  public void press() {
    // An item's action leaves its menu open.
    if (widget.is(Role.MENU_ITEM) && widget.isShowing()) {
      RealInput.click(widget);
    } else {
      focusIfPopUp();
      super.press();
    }
  }

  @Override
  public void showMenu() {
    focusIfPopUp();
    super.showMenu();
  }

  @Override
  public boolean requestFocus() {
    Widget holder = widget.is(Role.CELL) ? widget.containerWidget() : null;
    AtSpiElement row = widget.container();
    if (holder == null || row == null) {
      return super.requestFocus();
    }
    SelectionActions.pick(row);
    return holder.actions().requestFocus();
  }

  @Override
  public boolean acceptsText(String text) {
    // The bridge garbles what does not fit in 16 bits.
    return super.acceptsText(text) && text.codePoints().allMatch(Character::isBmpCodePoint);
  }

  @Override
  public void setText(String text) {
    if (!text.codePoints().allMatch(Character::isBmpCodePoint) && !survivesEmojiKeys()) {
      throw widget.unsupported(
          "be given an emoji: its bridge would abort. Start it with "
              + SwingLaunch.EMOJI_SAFEGUARD);
    }
    // A combo box knows nothing of its field's text until that is confirmed.
    if (widget.is(Role.COMBO_BOX) && ChoiceLists.item(widget, text) != null) {
      choose(text);
      return;
    }
    Widget field =
        widget.is(Role.STEPPER) ? ChoiceLists.fieldOf(widget) : ChoiceLists.textHolder(widget);
    if (field == null || !commitsOnLeaving(field)) {
      super.setText(text);
    } else if (!field.equals(widget)) {
      field.actions().setText(text);
    } else {
      // It formats its text anew as it gets the focus, so that comes first.
      FocusLock.holding(
          field,
          () -> {
            scrollIntoView();
            focus();
            super.setText(text);
            FieldCommit.leaveAndReturn(field, false);
          });
    }
  }

  @Override
  public boolean mayOpenEditor() {
    return widget.rawContainerRole() == AtSpiRole.TABLE;
  }

  @Override
  public boolean acceptsNumbers() {
    // The bridge agrees to set a number, and does not.
    return false;
  }

  @Override
  public void setNumber(double number) {
    Widget field = widget.is(Role.STEPPER) ? ChoiceLists.fieldOf(widget) : null;
    if (field != null) {
      NumberActions.typeNumber(widget, field, number, "\\RETURN");
      return;
    }
    if (widget.is(Role.SCROLL_BAR)) {
      NumberActions.scrollByKeys(widget, number);
      return;
    }
    double direction = Math.signum(number - number());
    for (double now = number(); (number - now) * direction > 0; now = number()) {
      if (!widget.doAction(direction > 0 ? "increment" : "decrement") || number() == now) {
        throw widget.unsupported("be set to " + Texts.number(number));
      }
    }
  }

  /**
   * The bridge passes on each key as text, and libdbus aborts on half an emoji unless told not to.
   */
  private boolean survivesEmojiKeys() {
    try {
      Path environment = Path.of("/proc", String.valueOf(view.application().pid()), "environ");
      return Files.readString(environment, StandardCharsets.ISO_8859_1)
          .contains(SwingLaunch.EMOJI_SAFEGUARD + "\0");
    } catch (IOException unknown) {
      return false;
    }
  }

  /** Its action opens the list without the focus, and then no key would close that. */
  private void focusIfPopUp() {
    if (widget.isAny(RoleSets.POP_UPS) && widget.isFocusable() && RealInput.canReach(widget)) {
      focus();
    }
  }

  /** A formatted field has an action of its own, which takes an edit back. */
  private static boolean commitsOnLeaving(Widget field) {
    return field.rawContainerRole() == AtSpiRole.COMBO_BOX
        || field.raw.actionNames().contains("reset-field-edit");
  }

  private double number() {
    return Objects.requireNonNullElse(WidgetValues.number(widget), 0.0);
  }
}
