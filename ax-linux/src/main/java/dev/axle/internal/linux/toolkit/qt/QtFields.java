package dev.axle.internal.linux.toolkit.qt;

import dev.axle.internal.linux.input.FieldCommit;
import dev.axle.internal.linux.input.FieldTyping;
import dev.axle.internal.linux.input.FocusLock;
import dev.axle.internal.linux.input.PopUpDismissal;
import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.tree.content.ChoiceLists;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.keyboard.Keys;
import dev.axle.model.Role;
import dev.axle.model.TextRange;
import org.jspecify.annotations.Nullable;

/**
 * Makes the application notice text that was put into a field of one line. Qt sends {@code
 * textEdited} only for a key, and {@code editingFinished} only as the focus leaves.
 */
final class QtFields {
  /** The field that was filled last. */
  private volatile @Nullable ObjectRef filled;

  private QtFields() {}

  /** Runs {@code put}, which sets the text without those signals, and then brings them about. */
  static void fill(Widget widget, String text, Runnable put) {
    Widget field = ChoiceLists.textHolder(widget);
    if (!field.is(Role.TEXT_FIELD) || !widget.isFocusable() || !RealInput.canReach(field)) {
      put.run();
    } else {
      FocusLock.holding(field, () -> fillFocused(widget, field, text, put));
    }
  }

  private static void fillFocused(Widget widget, Widget field, String text, Runnable put) {
    widget.actions().focus();
    if (field.raw.role() == AtSpiRole.SPIN_BUTTON) {
      put.run();
      FieldCommit.leaveAndReturn(field, true);
      return;
    }
    if (text.isEmpty()) {
      RealInput.keys(widget, "\\CMD+a\\BACKSPACE");
    } else if (field.is(Role.SECURE_TEXT_FIELD)
        && text.chars().noneMatch(Character::isISOControl)) {
      // One that shows its text while it is edited drops all of it at the first key.
      FieldTyping.retype(widget, text);
    } else {
      put.run();
      retypeEnd(widget, field, text);
    }
    // A completer may have opened its list, or added to the text.
    PopUpDismissal.beforeClick(field);
    if (field.exists() && !field.is(Role.SECURE_TEXT_FIELD) && isCompleted(field, text)) {
      put.run();
    }
    of(field).filled = field.raw.ref();
  }

  /** A click on a push button takes the focus from the field that the user has just edited. */
  static void finishBefore(Widget button) {
    ObjectRef filled = of(button).filled;
    Widget field = button.view.widgetOrNull(filled);
    if (field != null
        && button.raw.role() == AtSpiRole.PUSH_BUTTON
        && !QtRoles.isInToolBar(button)
        && button.isFocusable()
        && button.isShowing()
        && !TreeWalk.widgetAncestors(button).contains(field)) {
      of(button).filled = null;
      FocusLock.holding(
          button,
          () -> {
            if (field.isFocused()) {
              button.actions().requestFocus();
            }
          });
    }
  }

  private static void retypeEnd(Widget widget, Widget field, String text) {
    int last = text.codePointBefore(text.length());
    // A mask, or a limit on the length, makes the field's end another one than the text's.
    if (field.rawText().string().equals(text) && !Character.isISOControl(last)) {
      field
          .rawText()
          .select(
              new TextRange(text.length() - Character.charCount(last), Character.charCount(last)));
      RealInput.keys(widget, Keys.escape(Character.toString(last)));
    }
  }

  private static boolean isCompleted(Widget field, String text) {
    String held = field.rawText().string();
    return !held.equals(text) && held.regionMatches(true, 0, text, 0, text.length());
  }

  private static QtFields of(Widget widget) {
    return widget.view.application().state(QtFields.class, QtFields::new);
  }
}
