package dev.axle.suite.contract;

import static dev.axle.model.Action.CANCEL;
import static dev.axle.model.Action.CONFIRM;
import static dev.axle.model.Action.DECREMENT;
import static dev.axle.model.Action.DELETE;
import static dev.axle.model.Action.INCREMENT;
import static dev.axle.model.Action.PICK;
import static dev.axle.model.Action.PRESS;
import static dev.axle.model.Action.RAISE;
import static dev.axle.model.Action.SHOW_MENU;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.Locator;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import dev.axle.model.UnsupportedException;
import java.util.List;

/** Each action has the same effect everywhere, whatever the toolkit calls it. */
final class ActionContract extends Contract {

  @Covers("press")
  void doesWhatAClickWouldDoOnce() {
    button("Add").press();
    log.await("Add pressed");
    label("Added " + log.awaitStart("Count = ")).waitFor();
    assertThat(log.lines()).containsOnlyOnce("Add pressed");
    assertThat(button("Add").get(Attribute.ACTIONS)).contains(PRESS);
    for (boolean state : new boolean[] {true, false}) {
      find(Role.CHECK_BOX, "Subscribe").press();
      log.await("Subscribe = " + state);
    }
  }

  @Covers("show_menu")
  void opensAMenuOrAContextMenu() {
    openFileMenu();
    chooseNew();
    button("Card").perform(SHOW_MENU);
    log.await("Card menu opened");
    app.find("menu_item[title=\"Copy\"][showing=true]").press();
    log.await("Copy chosen");
    awaitMenusClosed();
  }

  @Covers("pick")
  void choosesATabOrAnItem() {
    find(Role.TAB, "Advanced").perform(PICK);
    log.await("Pages = Advanced");
    find(Role.TAB, "General").perform(PICK);
    log.await("Pages = General");
    fruit().find(Role.ROW, "Apple").perform(PICK);
    fruit().find(Role.ROW, "Banana").perform(PICK);
    log.await("Fruit = Banana");
  }

  @Covers("increment")
  void raisesANumberByOneStep() {
    step(INCREMENT, 1);
  }

  @Covers("decrement")
  void lowersANumberByOneStep() {
    step(DECREMENT, -1);
  }

  @Covers("confirm")
  void doesWhatReturnWouldDo() {
    field("Name").perform(CONFIRM);
    log.await("Name confirmed");
  }

  @Covers("cancel")
  void doesWhatEscapeWouldDo() {
    Locator settings = openSettings();
    settings.perform(CANCEL);
    log.await("Settings cancelled");
    settings.waitUntilGone();
  }

  @Covers("delete")
  void asksToRemoveAnItem() {
    fruit().find(Role.ROW, "Cherry").perform(DELETE);
    log.await("Cherry delete requested");
  }

  @Covers("raise")
  void givesAMinimizedWindowTheKeyboard() {
    field("Name").setFocus();
    app.hide();
    window().perform(RAISE);
    assertBecomes(field("Name"), Attribute.FOCUSED, true);
    desktop.keyboard().type("x\b");
    log.await("Name = x", "Name = ");
  }

  @Covers("refused action")
  void isAnErrorAndChangesNothing() {
    assertThatThrownBy(() -> button("Locked").element().perform(PRESS))
        .isInstanceOf(UnsupportedException.class);
    assertThatThrownBy(() -> button("Add").perform(INCREMENT))
        .isInstanceOf(UnsupportedException.class)
        .hasMessageContaining("increment");
    command("ping");
    assertThat(log.lines()).noneMatch(line -> line.endsWith("pressed"));
  }

  private void step(Action action, int change) {
    for (Locator number : List.of(find(Role.SLIDER, "Volume"), find(Role.STEPPER, "Quantity"))) {
      String name = number.get(Attribute.TITLE);
      int before = ((Double) number.get(Attribute.VALUE)).intValue();
      number.perform(action);
      log.await(name + " = " + (before + change));
      assertBecomes(number, Attribute.VALUE, (double) before + change);
      number.set(before);
      log.await(name + " = " + before);
      assertBecomes(number, Attribute.VALUE, (double) before);
    }
  }
}
