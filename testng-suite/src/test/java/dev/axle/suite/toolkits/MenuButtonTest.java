package dev.axle.suite.toolkits;

import static dev.axle.suite.apps.SampleToolkit.GTK3;
import static dev.axle.suite.apps.SampleToolkit.GTK4;
import static dev.axle.suite.apps.SampleToolkit.QT6;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.App;
import dev.axle.desktop.Locator;
import dev.axle.model.NoMatchException;
import dev.axle.model.Role;
import dev.axle.model.UnsupportedException;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;
import java.time.Duration;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A path through menus can start at a menu button. */
public final class MenuButtonTest extends OnOneDesktop {
  @DataProvider
  Object[][] menus() {
    return Stream.of(
            new Object[] {GTK3, "menu"},
            new Object[] {GTK3, "pop-over"},
            new Object[] {GTK4, "pop-over"},
            new Object[] {QT6, "menu"})
        .filter(row -> SampleToolkit.selected().contains(row[0]))
        .toArray(Object[][]::new);
  }

  @Test(dataProvider = "menus")
  public void choosesFromAMenuButton(SampleToolkit toolkit, String kind) {
    try (TestApp running = toolkit.launch(desktop, "menu-button", kind)) {
      App app = running.app();
      AppLog log = running.log();

      app.selectMenuItem("Main Menu", "Save As");
      app.selectMenuItem("Main Menu", "Recent", "Older", "Archive");
      app.selectMenuItem("Main Menu", "Recent", "Letter");
      app.selectMenuItem("Main Menu", "Word wrap");
      app.selectMenuItem("Main Menu", "Roomy");
      app.find(Role.BUTTON, "File").selectMenuItem("Export");
      log.await(
          "Save As… chosen",
          "Archive chosen",
          "Letter chosen",
          "Word wrap = true",
          "Spacing = Roomy",
          "Export chosen");

      app.find(Role.BUTTON, "Main Menu").press();
      app.find("[title=\"Share\"][showing=true]").waitFor();
      app.selectMenuItem("Main Menu", "Share", "Mail");
      log.await("Mail chosen");

      app.find(Role.BUTTON, "Main Menu").press();
      app.find("[title=\"Share\"][showing=true]").waitFor();
      app.find(Role.BUTTON, "Erase").click();
      log.await("Erase pressed");
      log.clear();
      if (toolkit == GTK4) {
        // Its submenu is a page that takes the place of the menu.
        assertThatThrownBy(
                () ->
                    app.withTimeout(Duration.ofSeconds(2))
                        .selectMenuItem("Main Menu", "Recent", "Novel"))
            .isInstanceOf(NoMatchException.class)
            .hasMessageContaining("Novel");
        app.find("menu[showing=true]").waitUntilGone();
      }
      refusesWrongPaths(app, log);

      running.command("bar");
      app.find(Role.MENU_BAR_ITEM, "File").waitFor();
      app.selectMenuItem("File", "New");
      app.selectMenuItem("Main Menu", "Word wrap");
      log.await("New chosen", "Word wrap = false");
    }
  }

  @DataProvider
  Object[][] browsers() {
    return SampleToolkit.among(SampleToolkit.CHROMIUM);
  }

  @Test(dataProvider = "browsers")
  public void choosesFromAButtonOfAPage(SampleToolkit browser) {
    try (TestApp running = browser.launch(desktop, "menu-button")) {
      running.content().selectMenuItem("Actions", "Export");
      running.app().selectMenuItem("Actions", "Archive");
      running.content().selectMenuItem("Actions", "Export");
      running.log().await("Export… chosen", "Archive chosen", "Export… chosen");
    }
  }

  private static void refusesWrongPaths(App app, AppLog log) {
    Locator brief = app.withTimeout(Duration.ofSeconds(2));
    assertThatThrownBy(() -> app.selectMenuItem("Erase", "All"))
        .isInstanceOf(UnsupportedException.class)
        .hasMessageContaining("no menu button");
    assertThatThrownBy(() -> app.withTimeout(Duration.ofMillis(100)).selectMenuItem("Save As"))
        .isInstanceOf(NoMatchException.class)
        .hasMessageContaining("\"Main Menu\"");
    assertThatThrownBy(() -> brief.selectMenuItem("Main Menu", "Safe"))
        .isInstanceOf(NoMatchException.class)
        .hasMessageContainingAll("no item \"Safe\"", "\"Save As…\"");
    assertThat(log.lines()).doesNotContain("Erase pressed");

    // An open menu would swallow the click.
    app.find("[title=\"Share\"][showing=true]").waitUntilGone();
    app.find(Role.BUTTON, "Erase").click();
    log.await("Erase pressed");
  }
}
