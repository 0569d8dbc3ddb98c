package dev.axle.internal.linux.input;

import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.internal.VerbDeadline;
import java.time.Duration;

/** Hands the text of a field to the application, where that happens only as a user leaves it. */
public final class FieldCommit {
  /** Tab first goes through the parts of a date and a time. */
  private static final int MOST_PARTS = 8;

  private static final Duration FOCUS_TIME = Duration.ofSeconds(2);

  private FieldCommit() {}

  /**
   * Moves the focus out of a field that has it, and back. Return would also press a dialog's
   * default button, so it serves only where the focus has nowhere to go.
   *
   * @param hasParts whether Tab stops inside it, as in a date
   */
  public static void leaveAndReturn(Widget field, boolean hasParts) {
    for (int stop = 0; stop < (hasParts ? MOST_PARTS : 1); stop++) {
      RealInput.keyboard(field).type("\\TAB");
      Duration patience = hasParts ? Duration.ZERO : FOCUS_TIME;
      if (field.view.awaitEffect(() -> !field.hasFocusWithin(), VerbDeadline.atMost(patience))) {
        if (field.exists() && field.actions().requestFocus()) {
          // The application may answer with a dialog, which then keeps the focus.
          field.view.awaitEffect(field::hasFocusWithin, VerbDeadline.atMost(FOCUS_TIME));
        }
        return;
      }
    }
    RealInput.keyboard(field).type("\\RETURN");
    field.view.markActed();
  }
}
