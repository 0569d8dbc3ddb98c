package dev.axle.desktop;

import static dev.axle.model.Attribute.VALUE;

import dev.axle.desktop.internal.trace.SecretFields;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.ElementGoneException;
import dev.axle.model.Match;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.element.ElementRegistry;
import dev.axle.model.internal.text.Contrast;
import dev.axle.model.internal.text.FormattedValues;
import dev.axle.model.internal.text.Names;
import dev.axle.model.internal.text.Texts;
import java.util.Optional;

/** Sets an element's value or state for a locator, and waits until the element shows it. */
final class ElementEditor {
  private ElementEditor() {}

  /** Text for a field is read back. The field may format it, but not cut it short or refuse it. */
  static <T> void set(LocatorWait wait, Element element, Attribute<T> attribute, T value) {
    if (!attribute.equals(VALUE) || !isField(element) || isCheckedByBackend(element)) {
      element.set(attribute, value);
      return;
    }
    String text = Attribute.format(value);
    Optional<Object> before = element.getOptional(VALUE);
    element.set(attribute, value);
    try {
      Optional<Object> after = element.getOptional(VALUE);
      boolean formatted =
          !after.equals(before)
              && after
                  .filter(held -> Names.key(held.toString()).equals(Names.key(text)))
                  .isPresent();
      // A field for a password may echo nothing at all.
      boolean silent = SecretFields.isSecure(element) && hasLengthOf(element, "");
      if (!formatted && !silent) {
        confirmText(wait, element, text);
      }
    } catch (ElementGoneException went) {
      // The application has answered the text by removing the field.
    }
  }

  static void fill(LocatorWait wait, Element field, String text) {
    boolean checked = isCheckedByBackend(field);
    field.set(VALUE, text);
    if (!checked) {
      confirmText(wait, field, text);
    }
  }

  static void setState(
      LocatorWait wait, Element element, Attribute<Boolean> state, boolean wanted) {
    if (!element.get(state).equals(wanted) || (!wanted && mayBePartlyChecked(element, state))) {
      element.set(state, wanted);
      wait.confirm(
          element,
          () -> hasOrWent(element, state, wanted),
          () -> Obstacle.noEffect("is " + (wanted ? "not " : "still ") + state));
    }
  }

  /** A spreadsheet's cell is none: it shows what a formula gives. */
  private static boolean isField(Element element) {
    Role role = element.role();
    return role.isA(Role.SECURE_TEXT_FIELD)
        || (!role.isA(Role.CELL)
            && !role.isA(Role.POP_UP_BUTTON)
            && element.getOptional(VALUE).orElse(false) instanceof String);
  }

  private static boolean isCheckedByBackend(Element field) {
    Node node = ElementRegistry.nodeOf(field);
    return node.backend().checksText(node);
  }

  private static void confirmText(LocatorWait wait, Element field, String text) {
    if (SecretFields.isSecure(field)) {
      wait.confirm(
          field,
          () -> hasLengthOf(field, text),
          () -> Obstacle.noEffect("does not hold as many characters as were given"));
    } else {
      wait.confirm(
          field,
          // A browser's field may show only now that it draws dots.
          () -> holds(field, text) || (SecretFields.isSecure(field) && hasLengthOf(field, text)),
          () ->
              Obstacle.noEffect(
                  "holds %s%s, not %s,"
                      .formatted(
                          Texts.quoteBriefly(Attribute.format(field.get(VALUE))),
                          contrast(field, text),
                          Texts.quoteBriefly(text))));
    }
  }

  /** A box that is partly checked reads as unchecked. Only its back end can tell the two apart. */
  private static boolean mayBePartlyChecked(Element element, Attribute<Boolean> state) {
    return state.equals(Attribute.CHECKED)
        && element.role().isA(Role.CHECK_BOX)
        && element.isWritable(state);
  }

  /** A menu item goes with its menu as it is checked, and a done task may leave its list. */
  static boolean hasOrWent(Element element, Attribute<Boolean> state, boolean wanted) {
    try {
      return element.getOptional(state).orElse(wanted) == wanted;
    } catch (ElementGoneException went) {
      return true;
    }
  }

  private static boolean holds(Element field, String text) {
    Object value = field.get(VALUE);
    return value instanceof String held
        ? held.equals(text.replace("\r\n", "\n")) || FormattedValues.shows(held, text)
        : Match.equalTo(text).test(value);
  }

  /** It names a character of the text, so a field that may hide its text gets none. */
  private static String contrast(Element field, String text) {
    return SecretFields.hid(field, text, true)
        ? ""
        : Contrast.remark(Attribute.format(field.get(VALUE)), text);
  }

  private static boolean hasLengthOf(Element field, String text) {
    Optional<Integer> length = field.getOptional(Attribute.NUMBER_OF_CHARACTERS);
    // A mask has one sign per code point in some toolkits, and one per UTF-16 unit in others.
    return length.isEmpty()
        || length.get() == text.length()
        || length.get() == text.codePointCount(0, text.length());
  }
}
