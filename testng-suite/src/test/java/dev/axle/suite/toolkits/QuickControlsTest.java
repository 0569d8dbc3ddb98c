package dev.axle.suite.toolkits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Locator;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.NoMatchException;
import dev.axle.model.Role;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.SuiteDesktops;
import dev.axle.suite.apps.TestApp;
import java.time.Duration;
import org.testng.annotations.AfterClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What Qt Quick needs beyond the contract, judged by the signals that a user's input sends. */
public class QuickControlsTest {
  private static final Duration BRIEFLY = Duration.ofMillis(500);

  private Desktop desktop;
  private TestApp running;
  private App app;
  private AppLog log;

  /** Starts the application with the first test, so that a system without Qt Quick starts none. */
  @DataProvider
  Object[][] quick() {
    if (!SampleToolkit.withSampler().contains(SampleToolkit.QUICK)) {
      return new Object[0][];
    }
    if (desktop == null) {
      desktop = OnOneDesktop.patient(SuiteDesktops.start());
      running = SampleToolkit.QUICK.launch(desktop, "quick-controls");
      app = running.app();
      log = running.log();
    }
    log.clear();
    return new Object[][] {{SampleToolkit.QUICK}};
  }

  @AfterClass(alwaysRun = true)
  void closeDesktop() {
    try (Desktop ignored = desktop;
        TestApp alsoIgnored = running) {
      desktop = null;
    }
  }

  @Test(dataProvider = "quick")
  void anEmptyLayerCoversNothingButAPaneAndAModalPopUpDo(SampleToolkit toolkit) {
    Locator go = app.find(Role.BUTTON, "Go");
    go.click();
    log.await("Go clicked");
    assertCovered(app.find(Role.BUTTON, "Buried"));

    app.find(Role.BUTTON, "Ask").press();
    log.await("Question opened");
    assertCovered(go);
    assertThatThrownBy(go::press).hasMessageContaining("modal");
    app.find(Role.BUTTON, "Yes").press();
    go.click();
    log.await("Go clicked");
  }

  @Test(dataProvider = "quick")
  void aDelegateThatIsKeptForReuseCoversNothing(SampleToolkit toolkit) {
    app.find(Role.BUTTON, "Clear done").press();
    Locator chores = app.find(Role.TABLE, "Chores");
    chores.find(Role.BUTTON, "Chore 7").waitUntilGone();
    // Which delegates are kept differs from run to run.
    for (int row = 0; row < 4; row++) {
      chores.find(Role.BUTTON, "Chore " + row).press();
      log.await("Chore " + row + " clicked");
    }
  }

  @Test(dataProvider = "quick")
  void aCheckableTabIsPickedByAClick(SampleToolkit toolkit) {
    Locator stopwatch = app.find(Role.TAB, "Stopwatch");
    assertThat(stopwatch.get(Attribute.SELECTED)).isFalse();
    stopwatch.perform(Action.PICK);
    log.await("Tab = Stopwatch");
    assertThat(stopwatch.get(Attribute.SELECTED)).isTrue();
    assertThat(app.find(Role.TAB, "Time").get(Attribute.SELECTED)).isFalse();
  }

  @Test(dataProvider = "quick")
  void settingAValueSendsTheUsersSignalOnce(SampleToolkit toolkit) {
    Locator count = app.find(Role.STEPPER, "Count");
    count.set(30);
    count.set(50);
    count.perform(Action.INCREMENT);
    count.perform(Action.DECREMENT);
    app.find(Role.SLIDER, "Level").set(0.75);
    app.find(Role.SLIDER, "Level").set(0.02);
    app.find(Role.CHECK_BOX, "Wifi").check();
    log.await("Wifi = true");
    assertThat(log.lines())
        .containsExactly(
            "Count = 30",
            "Count = 50",
            "Count = 49",
            "Level = 0.75",
            "Level = 0.02",
            "Wifi = true");
  }

  @Test(dataProvider = "quick")
  void aLongListIsScrolledToItsItem(SampleToolkit toolkit) {
    Locator year = app.find(Role.COMBO_BOX, "Year");
    assertThat(year.get(Attribute.EDITABLE)).isFalse();
    year.select("2025");
    year.set("1971");
    assertThatThrownBy(() -> app.find(Role.COMBO_BOX, "Paper").select("A9"))
        .isInstanceOf(NoMatchException.class)
        .hasMessageContaining("A5");
    app.find(Role.BUTTON, "Track 28").press();
    log.await("Track 28 clicked");
    assertThat(log.lines()).containsExactly("Year = 2025", "Year = 1971", "Track 28 clicked");
  }

  @Test(dataProvider = "quick")
  void aBoxDoesNotCompleteWhatItIsFilledWith(SampleToolkit toolkit) {
    Locator city = app.find(Role.COMBO_BOX, "City");
    city.fill("Li");
    assertThat(city.get(Attribute.VALUE)).isEqualTo("Li");
  }

  @Test(dataProvider = "quick")
  void aFormsRowDoesNotGiveItsPasswordAway(SampleToolkit toolkit) {
    Locator field = app.find(Role.SECURE_TEXT_FIELD, "Passphrase");
    field.fill("s3cret");
    log.await("Passphrase = s3cret");
    Element row = field.get(Attribute.PARENT);
    assertThat(row.getAll(row.attributes()).toString()).doesNotContain("s3cret");
  }

  @Test(dataProvider = "quick")
  void aMenuMayBelongToAButtonOrHaveAWindowOfItsOwn(SampleToolkit toolkit) {
    app.selectMenuItem("More", "About");
    log.await("About chosen");
    app.selectMenuItem("Apart", "Print");
    log.await("Print chosen");
  }

  @Test(dataProvider = "quick")
  void anApplicationMayHaveWidgetsToo(SampleToolkit toolkit) {
    running.command("widgets");
    Locator window = app.find(Role.WINDOW, "Widgets");
    window.find(Role.POP_UP_BUTTON).select("Right");
    log.await("Side = Right");
    window.perform(Action.CLOSE);
    window.waitUntilGone();
    app.find(Role.BUTTON, "Go").press();
    log.await("Go clicked");
  }

  private static void assertCovered(Locator button) {
    assertThatThrownBy(Locator.of(button.element()).withTimeout(BRIEFLY)::click)
        .hasMessageContaining("is covered");
  }
}
