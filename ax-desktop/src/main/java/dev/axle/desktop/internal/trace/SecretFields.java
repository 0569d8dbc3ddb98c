package dev.axle.desktop.internal.trace;

import static dev.axle.model.Role.SECURE_TEXT_FIELD;

import dev.axle.model.Attribute;
import dev.axle.model.AxleException;
import dev.axle.model.Element;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.HasBackend;

/** Tells which fields hide their text, whatever role their toolkit gives them. */
public final class SecretFields {
  private SecretFields() {}

  /** Whether it is a secure field, or a combo box around one. */
  public static boolean isSecure(Element field) {
    Role role = field.role();
    return role.isA(SECURE_TEXT_FIELD)
        || (role.isA(Role.COMBO_BOX)
            && field.children().stream().anyMatch(part -> part.role().isA(SECURE_TEXT_FIELD)));
  }

  /** Whether it is empty, in a toolkit where an empty secure field may pass for a plain one. */
  public static boolean isUnproven(Element field) {
    try {
      return field instanceof HasBackend live
          && live.backend().hidesEmptySecureFields()
          && (field.role().equals(Role.TEXT_FIELD) || field.role().isA(Role.COMBO_BOX))
          && field.getOptional(Attribute.VALUE).filter(""::equals).isPresent();
    } catch (AxleException goneOrBusy) {
      return false;
    }
  }

  /**
   * Whether a field that passed for plain has hidden the text that it was given. One that was
   * {@linkplain #isUnproven unproven} counts as hiding it if it is still empty, or has gone.
   */
  public static boolean hid(Element field, String text, boolean wasUnproven) {
    if (text.isEmpty()) {
      return false;
    }
    try {
      return isSecure(field)
          || (holdsText(field.role())
              && field.getOptional(Attribute.VALUE).orElse(null) instanceof String shown
              && (shown.isEmpty() ? wasUnproven : isMask(shown, text)));
    } catch (AxleException goneOrBusy) {
      return wasUnproven;
    }
  }

  private static boolean holdsText(Role role) {
    return role.isA(Role.TEXT_FIELD) || role.isA(Role.TEXT_AREA) || role.isA(Role.COMBO_BOX);
  }

  /** One sign over and over, such as a star, in place of a text that has others. */
  private static boolean isMask(String shown, String text) {
    int sign = shown.codePointAt(0);
    return !Character.isLetterOrDigit(sign)
        && sign != '\n'
        && shown.codePoints().allMatch(each -> each == sign)
        && !text.codePoints().allMatch(each -> each == sign);
  }
}
