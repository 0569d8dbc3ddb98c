package dev.axle.model.audit;

import dev.axle.model.Role;
import java.util.Optional;

/** The groups of roles that rules speak of, and the elements that no rule judges. */
final class Kinds {
  static final Role CANVAS = Role.custom("canvas");

  private Kinds() {}

  /** It is named by its own text, and operated by pressing. */
  static boolean isPressed(Subject subject) {
    return subject.isA(
        Role.BUTTON, Role.CHECK_BOX, Role.RADIO_BUTTON, Role.LINK, Role.TAB, Role.MENU_ITEM);
  }

  /** It holds a value, and is named by a label. */
  static boolean isField(Subject subject) {
    return subject.isA(
        Role.TEXT_FIELD,
        Role.TEXT_AREA,
        Role.COMBO_BOX,
        Role.POP_UP_BUTTON,
        Role.SLIDER,
        Role.STEPPER);
  }

  static boolean isControl(Subject subject) {
    return isPressed(subject) || isField(subject);
  }

  /** Whether a toolkit builds what is inside it, so that an author cannot change that. */
  static boolean isSealed(Subject subject) {
    return subject.isA(
        Role.SCROLL_BAR,
        Role.STEPPER,
        Role.SLIDER,
        Role.COMBO_BOX,
        Role.POP_UP_BUTTON,
        Role.TEXT_FIELD,
        Role.FILE_CHOOSER);
  }

  /** A title bar's buttons belong to the toolkit and the theme. */
  static boolean isWindowButton(Subject subject) {
    return subject.isA(Role.CLOSE_BUTTON, Role.MINIMIZE_BUTTON, Role.ZOOM_BUTTON);
  }

  static Optional<String> problemIf(boolean faulty, String problem) {
    return faulty ? Optional.of(problem) : Optional.empty();
  }
}
