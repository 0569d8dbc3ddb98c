package dev.axle.suite.kit;

import static dev.axle.desktop.Expect.expect;
import static java.time.Duration.ZERO;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Locator;
import dev.axle.desktop.Screenshot;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import dev.axle.model.audit.Doctor;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleProgram;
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

/** Opens the trace and the doctor's report in Chromium, and works them by keyboard. */
@Test(groups = {"heavy", "once"})
public class PagesTest {
  private static final String MARKUP = "<img src=x onerror=\"document.title='hacked'\">";

  private Desktop desktop;
  private Path folder;

  @BeforeClass
  public void start() throws IOException {
    folder = Scratch.emptyFolder("pages");
    desktop = SuiteDesktops.start();
    desktop.setTimeout(AppLog.PATIENCE);
  }

  @AfterClass(alwaysRun = true)
  public void close() {
    desktop.close();
  }

  public void aTraceOpensOnItsFailureAndItsStepsFollowTheArrowKeys() {
    Path file = folder.resolve("trace.html");
    LoginForm form = LoginForm.launch(desktop);
    assertThatExceptionOfType(AssertionError.class)
        .isThrownBy(
            () ->
                desktop.traceFailure(
                    file,
                    () -> {
                      form.field("User").fill(MARKUP);
                      form.button("Log in").press();
                      expect(form.status()).withTimeout(ZERO).toHaveText("Welcome");
                    }));
    form.app().kill();

    browse(
        file,
        page -> {
          expect(page).toHaveDescendant("heading[title^=\"expect static_text\"]");
          page.find("button[title*=\"expect static_text\"]").type("\\UP");
          expect(page).toHaveDescendant("heading[title^=\"press button\"]");
          expect(page).not().toHaveDescendant("heading[title^=\"expect static_text\"]");

          String treeLine = "static_text[title*='button \"Tell\"']";
          expect(page).toHaveDescendant(treeLine);
          page.find(Role.TEXT_FIELD, "Filter the tree").type("onerror");
          expect(page).not().toHaveDescendant(treeLine);
          expect(page).toHaveTitle("trace.html");
        });
  }

  public void theDoctorsReportLeadsFromAnOutlineToItsFindingAndOnByTab() throws IOException {
    Path file = folder.resolve("report.html");
    try (TestApp faults = SampleToolkit.GTK3.launch(desktop, "faults")) {
      Locator window = faults.app().find(Role.WINDOW, "Faults");
      expect(window).toBeShowing();
      Screenshot shot = window.screenshot();
      Files.writeString(
          file,
          Doctor.standard().audit(window.element()).toHtml(MARKUP, shot.toPng(), shot.area()));
    }

    browse(
        file,
        page -> {
          page.find(Role.LINK, "Finding 3").press();
          Locator focused = page.find("row[focused]");
          expect(focused.find(Role.HEADING)).toHaveTitle(Pattern.compile("^3 unlabelled-field"));
          focused.type("\t");
          expect(focused.find(Role.HEADING)).toHaveTitle(Pattern.compile("^4 file-name-as-name"));
          expect(page).toHave(Attribute.TITLE, "Accessibility of " + MARKUP);
        });
  }

  /** Each page must pass the doctor too. */
  private void browse(Path file, Consumer<Locator> use) {
    try (SampleProgram browser = SampleToolkit.CHROMIUM.page(file)) {
      App app = desktop.launch(browser.commandLine().toArray(String[]::new));
      try {
        Locator page = app.find(Role.WEB_AREA);
        page.withTimeout(Duration.ofMinutes(2)).find(Role.HEADING).waitFor();
        use.accept(page);
        expect(page).toBeAccessible();
      } finally {
        app.kill();
      }
    }
  }
}
