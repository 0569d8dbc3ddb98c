package dev.axle.suite.kit;

import static dev.axle.desktop.Expect.expect;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.time.Duration.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Expectation;
import dev.axle.desktop.Locator;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.InterruptedCallException;
import dev.axle.model.Match;
import dev.axle.model.Role;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.SuiteDesktops;
import dev.axle.suite.apps.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

@Test(groups = "once")
public class ExpectTest {
  private Desktop desktop;
  private TestApp sampler;
  private App app;

  @BeforeClass
  public void launch() {
    desktop = SuiteDesktops.start();
    desktop.setTimeout(AppLog.PATIENCE);
    sampler = SampleToolkit.GTK3.launch(desktop, "sampler");
    app = sampler.app();
  }

  @AfterClass(alwaysRun = true)
  public void close() {
    try (Desktop ending = desktop) {
      sampler.close();
    }
  }

  @Test
  public void expectationsWaitForAnElementToComeAndToGoAndReturnTheMatch() {
    Locator late = app.find(Role.BUTTON, "Late");
    expect(late).not().toExist();
    app.find(Role.BUTTON, "Reveal").press();

    Locator match = expect(app).toHaveDescendant("button[title=Late]");
    Element element = expect(late).toExist().element();
    expect(element.parent().orElseThrow()).toHaveChild("button").press();

    sampler.log().await("Late pressed");
    expect(match).toBeGone();
    expect(element).toBeGone();
    expect(element).toHaveCount(0);
    expect(app).not().toHaveDescendant("button[title=Late]");
    assertThat(failure(match, Expectation::toExist)).contains("button \"Late\" has gone");
  }

  @Test
  public void attributesAreComparedWithValuesPatternsAndMatches() {
    Locator box = app.find(Role.CHECK_BOX, "Subscribe");
    expect(box).not().toBeChecked();
    box.press();
    expect(box).toBeChecked();
    expect(app.find(Role.SLIDER)).toHaveValue(3);
    expect(app.find(Role.SLIDER)).toHave(Attribute.MAX_VALUE, Match.greaterThan(9));
    expect(app.find(Role.TEXT_FIELD, "Serial")).toHaveText(Pattern.compile("^AX-\\d+$"));
    expect(app.find(Role.BUTTON, "Locked")).not().toBeEnabled();

    assertThat(failure(box, it -> it.not().toBeChecked()))
        .contains("not to be checked", "Actual: checked=true");
    assertThat(failure(box, it -> it.not().toHaveTitle("Subscribe")))
        .contains("not to have title=\"Subscribe\"");
    assertThat(failure(box, it -> it.toHave(Attribute.URL, "x"))).contains("Actual: it has no url");
  }

  @Test
  public void aCountWaitsAndGivesAllMatches() {
    Locator rows = app.find(Role.TABLE, "Folders").find(Role.ROW);
    int before = rows.count();
    app.find(Role.BUTTON, "Add row").press();

    assertThat(expect(rows).toHaveCount(before + 1)).hasSize(before + 1);
    expect(rows).not().toHaveCount(before);
    assertThat(failure(app.find(Role.RADIO_BUTTON), it -> it.toHaveCount(1)))
        .contains(
            "to have 1 match\nActual: 2 matches", "radio_button \"Small\", radio_button \"Large\"");
  }

  @Test
  public void aFailureTellsWhatWasExpectedWhatWasThereAndWhatWasTried() {
    Locator serial = app.find(Role.TEXT_FIELD, "Serial");

    assertThat(failure(serial, it -> it.withTimeout(Duration.ofMillis(200)).toHaveValue("AX-200")))
        .startsWith(
            "Expected text_field[title=\"Serial\"] to have value=\"AX-200\"\nActual: value=\"AX-100\"\n")
        .contains("It is at application \"sampler\" > ")
        .containsPattern("Tried .* in [\\d.]+ s:\n  from [\\d.]+ s: value=\"AX-100\"");
    assertThat(failure(app.find(Role.BUTTON, "Revel"), Expectation::toExist))
        .contains("Actual: no such element", "button \"Reveal\"");
    assertThat(failure(app, it -> it.toHaveChild("slider")))
        .contains("One further down fits", "slider \"Volume\"");
  }

  @Test
  public void aNegationDoesNotPassForAnElementThatIsNotThere() {
    assertThat(failure(app.find(Role.CHECK_BOX, "Mistyped"), it -> it.not().toBeChecked()))
        .contains("no such element");
  }

  @Test
  public void anInterruptEndsTheWait() {
    Thread.currentThread().interrupt();
    try {
      assertThatExceptionOfType(InterruptedCallException.class)
          .isThrownBy(() -> expect(app.find(Role.BUTTON, "Never")).toExist());
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  public void aSnapshotIsWrittenUnderTheFlagThenMatchesFromWindowsAndShowsADiff()
      throws IOException {
    Path file = Scratch.emptyFolder("snapshots").resolve("new/tools.txt");
    Locator tools = app.find(Role.TOOLBAR);
    assertThat(failure(tools, it -> it.toMatchSnapshot(file)))
        .contains("missing or empty", "-Daxle.updateSnapshots=true");
    assertThat(file).doesNotExist();

    System.setProperty("axle.updateSnapshots", "true");
    try {
      expect(tools).withTimeout(ZERO).toMatchSnapshot(file);
    } finally {
      System.clearProperty("axle.updateSnapshots");
    }
    assertThat(file)
        .hasContent(
            """
            # axle snapshot 1
            toolbar "Tools"
              button "Add row"
              button "Remove row"
              toggle_button "Bold"
            """);
    Files.writeString(
        file,
        "\ufeff" + Files.readString(file).replace("\"Add row\"", "/^Add/").replace("\n", "\r\n"),
        UTF_16LE);
    expect(tools).toMatchSnapshot(file);

    expect(tools.find(Role.BUTTON, "Bold")).toExist().check();
    assertThat(failure(tools, it -> it.toMatchSnapshot(file)))
        .contains(
            "\n   button /^Add/\n",
            "\n-  toggle_button \"Bold\"\n+  toggle_button \"Bold\" checked\n");
  }

  private static String failure(Locator locator, Consumer<Expectation> expectation) {
    AssertionError failure =
        catchThrowableOfType(
            AssertionError.class, () -> expectation.accept(expect(locator).withTimeout(ZERO)));
    assertThat(failure).as("the failure").isNotNull();
    return failure.getMessage();
  }
}
