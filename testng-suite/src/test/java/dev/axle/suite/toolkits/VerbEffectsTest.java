package dev.axle.suite.toolkits;

import static dev.axle.suite.apps.SampleToolkit.CHROMIUM;
import static dev.axle.suite.apps.SampleToolkit.GTK3;
import static dev.axle.suite.apps.SampleToolkit.GTK4;
import static dev.axle.suite.apps.SampleToolkit.QT6;
import static dev.axle.suite.apps.SampleToolkit.QUICK;
import static dev.axle.suite.apps.SampleToolkit.SWING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import dev.axle.desktop.Locator;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.NoMatchException;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/**
 * A verb does what a person's action does, or fails. The form runs from right to left, since the
 * contract suite covers the other way.
 */
public final class VerbEffectsTest extends OnOneDesktop {
  private SampleToolkit toolkit;
  private TestApp running;
  private Locator form;
  private AppLog log;

  @DataProvider
  Object[][] toolkits() {
    return Stream.of(GTK3, GTK4, QT6, QUICK, SWING, CHROMIUM)
        .filter(SampleToolkit.withSampler()::contains)
        .map(each -> new Object[] {each})
        .toArray(Object[][]::new);
  }

  @Test(dataProvider = "toolkits")
  public void eachVerbReachesTheApplication(SampleToolkit tested) {
    try (TestApp launched = tested.launch(desktop, "orders", "rtl")) {
      toolkit = tested;
      running = launched;
      form = launched.content();
      log = launched.log();
      on(this::commitsWhatIsFilled, GTK3, GTK4, QT6, QUICK, SWING);
      on(this::refusesTextThatIsCutShort, GTK3, QT6);
      on(this::setsADate, QT6, SWING, CHROMIUM);
      on(this::setsATimeInAPage, CHROMIUM);
      on(this::editsACell, GTK3, GTK4, QT6, SWING);
      on(this::refusesAReadOnlyCell, GTK3, QT6, SWING);
      on(this::movesATablesCursor, GTK3, QT6, SWING);
      on(this::clearsAPartlyCheckedBox, GTK3, GTK4, QT6, CHROMIUM);
      on(this::knowsADisabledContainer, GTK3, GTK4, QT6, QUICK, CHROMIUM);
      on(this::getsPastCompletions, GTK3, GTK4, QT6);
      on(this::getsPastAToolTip, GTK4, QT6);
      on(this::getsPastAnOpenMenu, GTK3, GTK4, QT6, SWING);
      on(this::choosesFromALongDropDown, GTK3, GTK4, QT6, SWING, CHROMIUM);
      on(this::saysThatAListHoldsMore, GTK4);
      on(this::expandsAMirroredTree, GTK3, QT6, SWING);
      on(this::clicksWhereACollapsedRowWas, QT6);
      pagesThroughAList();
      raisesAMirroredSlider();
      form.find(Role.BUTTON, "B25").click();
      log.await("B25 pressed");
    }
  }

  private void on(Runnable check, SampleToolkit... toolkits) {
    if (List.of(toolkits).contains(toolkit)) {
      check.run();
    }
  }

  private void commitsWhatIsFilled() {
    form.find(Role.TEXT_FIELD, "Note").fill("Rush");
    // Swing shows this as 1,234.
    form.find(Role.TEXT_FIELD, "Amount").fill("1234");
    form.find(Role.STEPPER, "Count").set(7);
    form.find(Role.COMBO_BOX).set("Elm");
    form.find(Role.BUTTON, "Save").press();
    log.await("Note = Rush", "saved 1234 Elm 7");

    form.find(Role.TEXT_FIELD, "Amount").fill("56");
    form.find(Role.BUTTON, "Save").press();
    log.await("saved 56 Elm 7");
  }

  private void refusesTextThatIsCutShort() {
    assertThatThrownBy(() -> briefly(form.find(Role.TEXT_FIELD, "Code")).set("abcdef"))
        .isInstanceOf(WaitTimeoutException.class)
        .hasMessageContaining("holds \"abcd\"");
  }

  private void setsADate() {
    Locator due = form.find("[title=\"Due\"]:not(static_text)");
    assertThat(due.text()).isEqualTo(toolkit.isBrowser() ? "01/02/2020" : "2020-01-02");
    due.set("2024-05-17");
    log.await("Due = 2024-05-17");
  }

  private void setsATimeInAPage() {
    Locator start = form.find("date_editor[title=\"Start\"]");
    start.fill("14:45");
    log.await("Start = 14:45");
    assertThat(start.text()).isEqualTo("02:45 PM");
  }

  private void editsACell() {
    form.find(Role.CELL, "A1").set("Top shelf");
    log.await("Shelf 1 = Top shelf");
  }

  private void refusesAReadOnlyCell() {
    assertThatThrownBy(() -> form.find(Role.CELL, "Bolt").set("Screw"))
        .isInstanceOf(UnsupportedException.class)
        .hasMessageContaining("no editor");
  }

  private void movesATablesCursor() {
    log.clear();
    form.find(Role.TABLE, "Stock").select("Washer");
    log.await("Stock cursor = 2");
  }

  private void clearsAPartlyCheckedBox() {
    form.find(Role.CHECK_BOX, "Mixed").uncheck();
    log.await("Mixed = false");
  }

  private void knowsADisabledContainer() {
    Locator locked = form.find(Role.BUTTON, "Locked");
    assertThat(locked.get(Attribute.ENABLED)).isFalse();
    assertThatThrownBy(() -> locked.withTimeout(Duration.ZERO).press())
        .isInstanceOfSatisfying(
            WaitTimeoutException.class,
            late -> assertThat(late.reason()).isEqualTo(WaitTimeoutException.Reason.DISABLED));
    assertThatThrownBy(
            () -> form.find(Role.TEXT_FIELD, "Sealed").element().set(Attribute.VALUE, "x"))
        .isInstanceOf(UnsupportedException.class);
  }

  private void getsPastCompletions() {
    Locator fruit = form.find(Role.TEXT_FIELD, "Fruit");
    fruit.type("ap");
    log.await("Fruit = ap");
    form.find(Role.BUTTON, "Near").click();
    log.await("Near pressed");
  }

  private void getsPastAToolTip() {
    form.find(Role.BUTTON, "Hint").hover();
    form.find("tool_tip[showing=true]").waitFor();
    form.find(Role.BUTTON, "Save").click();
    log.await("saved 56 Elm 7");
  }

  private void getsPastAnOpenMenu() {
    form.find(Role.MENU_BAR_ITEM, "File").perform(Action.SHOW_MENU);
    form.find(Role.BUTTON, "Far").click();
    log.await("Far pressed");

    Locator note = form.find(Role.TEXT_FIELD, "Note");
    note.setFocus();
    form.find(Role.MENU_BAR_ITEM, "File").perform(Action.SHOW_MENU);
    note.type("\\CMD+a Slow");
    log.await("Note = Slow");
    assertThat(log.lines()).doesNotContain("Open chosen");
  }

  private void choosesFromALongDropDown() {
    form.find(Role.POP_UP_BUTTON).select("Size 250");
    log.await("Size = Size 250");
  }

  private void saysThatAListHoldsMore() {
    Locator far = form.find(Role.LIST, "Rows").find(Role.ROW, "Row 5000");
    // An element's own search has no deadline, which could cut the explanation short.
    assertThatThrownBy(
            () -> form.find(Role.LIST, "Rows").element().search(Query.of(Role.ROW, "Row 5000")))
        .isInstanceOfSatisfying(
            NoMatchException.class,
            miss -> assertThat(miss.reason()).isEqualTo(NoMatchException.Reason.ROWS_NOT_LISTED))
        .hasMessageContaining("holds more rows than it shows");
    far.scrollTo();
    far.click();
    log.await("Rows = Row 5000");
  }

  private void pagesThroughAList() {
    String row = "Row " + (toolkit == QUICK || toolkit == CHROMIUM ? 20 : 290);
    form.find("[title=\"Rows\"]").select(row);
    log.await("Rows = " + row);
  }

  private void expandsAMirroredTree() {
    Locator home = form.find(Role.OUTLINE).find(Role.ROW, "Home");
    home.expand();
    log.await("Home expanded");
    home.collapse();
    log.await("Home collapsed");
  }

  private void clicksWhereACollapsedRowWas() {
    Locator tree = form.find(Role.OUTLINE);
    tree.find(Role.ROW, "Home").expand();
    tree.find(Role.ROW, "Music").click();
    tree.find(Role.ROW, "Home").collapse();
    tree.find(Role.ROW, "Work").click();
    log.await("Music clicked", "Work clicked");
  }

  private void raisesAMirroredSlider() {
    for (String slider :
        toolkit == QUICK || toolkit == CHROMIUM ? List.of("Level") : List.of("Level", "Depth")) {
      form.find(Role.SLIDER, slider).perform(Action.INCREMENT);
      log.await(slider + " = 6");
      running.command("ping");
      assertThat(
              Iterables.getLast(
                  log.lines().stream().filter(line -> line.startsWith(slider)).toList()))
          .isEqualTo(slider + " = 6");
    }
  }

  private static Locator briefly(Locator locator) {
    return locator.withTimeout(Duration.ofSeconds(1));
  }
}
