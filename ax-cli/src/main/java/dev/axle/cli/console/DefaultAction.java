package dev.axle.cli.console;

import dev.axle.desktop.Locator;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Role;
import dev.axle.model.UnsupportedException;
import java.util.Optional;

/**
 * Runs the {@code touch} command: performs the usual action for an element's role, and describes
 * it.
 */
final class DefaultAction {
  private DefaultAction() {}

  static String perform(Element element, Optional<String> value) {
    if (!element.getOptional(Attribute.ENABLED).orElse(true)) {
      throw new UnsupportedException(
          "It is disabled. Something else in the application has to enable it first.");
    }
    return value.isPresent() ? give(element, value.get()) : operate(element);
  }

  private static String give(Element element, String value) {
    Locator target = Locator.of(element);
    Role role = element.role();
    if (isText(role)) {
      target.fill(value);
      return "Filled.";
    }
    if (role.isA(Role.POP_UP_BUTTON)
        || role.isA(Role.LIST)
        || role.isA(Role.TAB_GROUP)
        || role.isA(Role.TABLE)) {
      target.select(value);
      return "Selected.";
    }
    target.set(value);
    return "Set.";
  }

  private static String operate(Element element) {
    Locator target = Locator.of(element);
    Role role = element.role();
    if (isText(role)) {
      target.setFocus();
      return "Focused. To fill it, give touch the text too.";
    }
    if (role.isA(Role.WINDOW) || role.isA(Role.APPLICATION)) {
      element.getOptional(Attribute.MAIN_WINDOW).orElse(element).perform(Action.RAISE);
      return "Raised.";
    }
    if (role.isA(Role.SLIDER) || role.isA(Role.STEPPER)) {
      target.perform(Action.INCREMENT);
      return "Increased.";
    }
    if (role.isA(Role.POP_UP_BUTTON) || role.isA(Role.COMBO_BOX) || role.isA(Role.MENU_BAR_ITEM)) {
      target.perform(Action.SHOW_MENU);
      return "Opened.";
    }
    if (role.isA(Role.ROW) || role.isA(Role.TAB)) {
      return choose(element, target);
    }
    target.press();
    return "Pressed.";
  }

  private static String choose(Element element, Locator target) {
    Optional<Boolean> expanded = element.getOptional(Attribute.EXPANDED);
    if (expanded.isEmpty()) {
      target.select();
      return "Selected.";
    }
    if (expanded.get()) {
      target.collapse();
      return "Collapsed.";
    }
    target.expand();
    return "Expanded.";
  }

  private static boolean isText(Role role) {
    return role.isA(Role.TEXT_FIELD) || role.isA(Role.TEXT_AREA);
  }
}
