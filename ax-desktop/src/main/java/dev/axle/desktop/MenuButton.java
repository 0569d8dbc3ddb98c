package dev.axle.desktop;

import static dev.axle.model.Attribute.SHOWING;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.ElementGoneException;
import dev.axle.model.NoMatchException;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException.Reason;
import dev.axle.model.internal.element.ElementRegistry;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A button at the start of a path. It opens a menu, or a pop-over with controls for items. */
final class MenuButton {
  /** The buttons that say that they open a menu. */
  static final Query DECLARED =
      Query.of(Role.BUTTON).where(Attribute.ROLE_DESCRIPTION, "menu button").where(SHOWING, true);

  private static final List<Role> CONTROLS =
      List.of(Role.BUTTON, Role.CHECK_BOX, Role.RADIO_BUTTON, Role.ROW);

  private final Element button;
  private final Element application;

  MenuButton(Element button) {
    this.button = button;
    this.application = button.application();
  }

  /**
   * Waits for the button that a step names. An ordinary button may open a menu too, but it may as
   * well delete something. So it is taken only where no button says that it opens one.
   */
  static MenuButton named(LocatorWait wait, Element scope, MenuStep step) {
    Query titled = step.as(Role.BUTTON).where(SHOWING, true);
    if (scope.searchOptional(titled.and(DECLARED)).isPresent()) {
      return new MenuButton(wait.within(scope, titled.and(DECLARED)).enabled());
    }
    if (scope.searchOptional(DECLARED).isPresent()) {
      throw new UnsupportedException(
          "The button %s is no menu button. If it does open a menu, press it first, or call selectMenuItem on it."
              .formatted(step));
    }
    return new MenuButton(wait.within(scope, titled).enabled());
  }

  void open() {
    if (!"menu button".equals(button.getOptional(Attribute.ROLE_DESCRIPTION).orElse(""))) {
      button.perform(Action.PRESS);
    } else {
      button.perform(Action.SHOW_MENU);
    }
  }

  /** Waits until the entry that a step names shows and is enabled. */
  Element entry(LocatorWait wait, MenuStep step) {
    try {
      return wait.within(application, step.openItem().or(controls(step::as))).enabled();
    } catch (NoMatchException missing) {
      List<String> entries =
          LocatorWait.titlesIn(application, MenuPath.OPEN_ITEM.or(controls(Query::of)));
      String label = ElementRegistry.label(button);
      throw entries.isEmpty()
          ? new NoMatchException("%s opened no menu within %s.".formatted(label, wait.deadline))
          : step.missingFrom("The menu of " + label, entries);
    }
  }

  /** Presses the last entry. A pop-over stays open for a check box or a radio button. */
  void choose(LocatorWait wait, Element entry) {
    Role role = entry.role();
    entry.perform(Action.PRESS);
    if (role.isA(Role.CHECK_BOX) || role.isA(Role.RADIO_BUTTON)) {
      closePopOver(wait);
    } else if (!role.isA(Role.MENU_ITEM) && !hasOpenPopOver()) {
      awaitFaded(wait, List.of(entry));
    }
  }

  /** Closes a pop-over, which is no menu and so takes no "cancel". */
  void closePopOver(LocatorWait wait) {
    if (hasOpenPopOver()) {
      List<Element> entries = application.searchAll(controls(Query::of));
      button.perform(Action.PRESS);
      awaitFaded(wait, entries);
    }
  }

  /** A pop-over that is opened again while it fades out goes all the same. */
  private void awaitFaded(LocatorWait wait, List<Element> entries) {
    try {
      wait.confirm(
          application,
          () -> entries.stream().noneMatch(MenuPath::isShowing),
          () -> new Obstacle(Reason.STILL_THERE, "still shows a pop-over"));
    } catch (ElementGoneException quit) {
      // The entry has ended the application, and the pop-over with it.
    }
  }

  private boolean hasOpenPopOver() {
    try {
      return button.getOptional(Attribute.EXPANDED).orElse(false)
          || button.getOptional(Attribute.CHECKED).orElse(false);
    } catch (ElementGoneException gone) {
      return false;
    }
  }

  private Query controls(Function<Role, Query> ofRole) {
    Query popOver = Query.any().satisfying("the pop-over", this::holdsPopOver);
    return CONTROLS.stream()
        .map(
            role ->
                ofRole
                    .apply(role)
                    .where(SHOWING, true)
                    .satisfying("not the button", control -> !isPartOfButton(control))
                    .inside(popOver))
        .reduce(Query::or)
        .orElseThrow();
  }

  private boolean isPartOfButton(Element control) {
    return control.getOptional(Attribute.PARENT).filter(button::equals).isPresent();
  }

  private boolean holdsPopOver(Element element) {
    return element.equals(button)
        || element.getOptional(Attribute.RELATIONS).stream()
            .flatMap(relations -> Stream.ofNullable(relations.get("popup_for")))
            .anyMatch(targets -> targets.contains(button));
  }
}
