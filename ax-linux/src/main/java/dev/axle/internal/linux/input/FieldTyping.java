package dev.axle.internal.linux.input;

import com.google.common.base.CharMatcher;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.keyboard.Keys;
import dev.axle.model.Role;
import dev.axle.model.internal.VerbDeadline;

/** Fills a field by typing, where the toolkit does not take text in another way. */
public final class FieldTyping {
  private FieldTyping() {}

  /** Selects all of a field and types over it. */
  public static void retype(Widget field, String text) {
    checkTypable(field, text);
    FocusLock.holding(
        field,
        () -> {
          RealInput.keys(field, "\\CMD+a");
          typeOverSelection(field, text, true);
        });
  }

  public static void typeOverSelection(Widget field, String text, boolean hasSelection) {
    checkTypable(field, text);
    if (!text.isEmpty() || hasSelection) {
      RealInput.keys(field, text.isEmpty() ? "\\BACKSPACE" : Keys.escape(text));
    }
  }

  /** Types over the text of an editor that has just opened in {@code owner}, and presses Return. */
  public static void replaceAndConfirm(Widget owner, String text) {
    String keys =
        "\\CMD+a" + (text.isEmpty() ? "\\BACKSPACE" : " " + Keys.escape(text)) + "\\RETURN";
    VerbDeadline.pausedFor(() -> RealInput.keyboard(owner).type(keys));
    owner.view.markActed();
  }

  /** Tab would move the focus on, and Return would confirm a field of one line. */
  public static void checkTypable(Widget field, String text) {
    Keys.checkLiteral(text);
    if (CharMatcher.anyOf(field.is(Role.TEXT_AREA) ? "\t" : "\t\n\r").matchesAnyOf(text)) {
      throw field.unsupported("be given a tab or a line break: it is filled by keys");
    }
  }
}
