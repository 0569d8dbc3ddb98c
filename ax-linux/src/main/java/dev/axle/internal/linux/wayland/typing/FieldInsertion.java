package dev.axle.internal.linux.wayland.typing;

import dev.axle.internal.linux.wayland.typing.FocusedField.Shown;
import dev.axle.model.Attribute;
import dev.axle.model.AxleException;
import dev.axle.model.TextRange;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.input.KeyboardDriver;
import java.time.Duration;
import java.util.function.Predicate;

/** Enters text at a field's caret through accessibility. */
final class FieldInsertion {
  private FieldInsertion() {}

  /** Returns when the field shows the text, with the caret after it. */
  static void insert(FocusedField field, String text, KeyboardDriver keys, Deadline deadline) {
    Shown before = field.shown();
    int kept = before.beforeSelection().length() + before.afterSelection().length();
    // A real key must make the last change, or the application does not learn of an edit.
    String spare = field.insertsAsIfTyped() ? "" : " ";
    field.element().set(Attribute.SELECTED_TEXT, text + spare);
    confirm(field, deadline, now -> now.text().length() > kept);
    int added = field.shown().text().length() - kept;
    TextRange caret = new TextRange(before.beforeSelection().length() + added, 0);
    if (!field.shown().selection().equals(caret)) {
      field.element().set(Attribute.SELECTED_TEXT_RANGE, caret);
    }
    // A password may show one dot for a character of two units.
    if (added < (field.hidesText() ? text.codePointCount(0, text.length()) : text.length())) {
      throw new AxleException(
          field.label()
              + " took only some of the characters that the keyboard layout lacks. See whether it limits its text.");
    }
    if (!spare.isEmpty() && added == text.length() + spare.length()) {
      keys.type("\b", Duration.ZERO);
      confirm(field, deadline, now -> now.text().length() == kept + text.length());
    }
  }

  private static void confirm(FocusedField field, Deadline deadline, Predicate<Shown> effect) {
    if (!field.await(deadline, effect)) {
      throw new WaitTimeoutException(
          "%s did not show the characters that the keyboard layout lacks within %s of their insertion. See whether it limits its text."
              .formatted(field.label(), deadline));
    }
  }
}
