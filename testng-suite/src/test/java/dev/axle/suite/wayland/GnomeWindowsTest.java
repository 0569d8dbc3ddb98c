package dev.axle.suite.wayland;

import static dev.axle.suite.apps.SampleToolkit.ADWAITA;
import static dev.axle.suite.apps.SampleToolkit.GTK3;
import static dev.axle.suite.apps.SampleToolkit.GTK4;
import static dev.axle.suite.apps.SampleToolkit.QT6;
import static dev.axle.suite.platform.Machine.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.desktop.Locator;
import dev.axle.keyboard.Key;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.NoDesktopException;
import dev.axle.model.Point;
import dev.axle.model.Role;
import dev.axle.model.SessionType;
import dev.axle.model.UnsupportedException;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;
import dev.axle.suite.platform.Machine;
import java.util.List;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Windows under GNOME Shell, which tells only their rectangles. */
@Test(groups = "wayland")
public class GnomeWindowsTest {
  private static final DesktopOptions GNOME =
      DesktopOptions.defaults().withSession(SessionType.GNOME);
  private static final String SHORTCUTS = "org.gnome.desktop.wm.keybindings";

  private Desktop desktop;

  @BeforeClass(alwaysRun = true)
  public void start() {
    desktop = Pad.startDesktop(GNOME);
  }

  @AfterClass(alwaysRun = true)
  public void close() {
    desktop.close();
  }

  @DataProvider
  Object[] toolkits() {
    return new Object[] {GTK3, GTK4, ADWAITA};
  }

  @DataProvider
  Object[][] scales() {
    return new Object[][] {{"logical", 1.5}, {"logical", 2.0}, {"physical", 2.0}};
  }

  @Test(groups = "wayland-short")
  public void windowVerbsAndClicksReachTheirWindow() {
    try (Pad pad = Pad.launch(desktop, QT6, "Pad");
        Pad other = Pad.launch(desktop, GTK4, "Other")) {
      Pad.assertWindowVerbsWork(pad, other);
    }
  }

  @Test(dataProvider = "toolkits")
  public void twoProcessesWithWindowsOfOneSizeAreKeptApart(SampleToolkit toolkit) {
    try (Pad pad = Pad.launch(desktop, toolkit, "Pad");
        Pad other = Pad.launch(desktop, toolkit, "Pad")) {
      Pad.assertWindowVerbsWork(pad, other);
    }
  }

  public void aShadowThatNoThemeHasGivesNoFrameUntilItIsMeasured() {
    try (Pad pad = Pad.launch(desktop, GTK4, "Pad", "shadow")) {
      assertHasNoFrame(pad.label());

      pad.assertClickIsExact(1);
    }
  }

  public void lookAlikesHaveNoFrameUntilEachHasHadTheFocus() {
    try (TestApp twins = GTK4.launch(desktop, "twins", "Twin");
        Desktop newcomer = attach()) {
      App app = newcomer.app(twins.app().pid());
      assertHasNoFrame(app.find(Role.BUTTON, "B left"));
      twins.log().clear();

      List<String> buttons = List.of("B left", "A right", "C left", "B right");
      for (String title : buttons) {
        app.find(Role.BUTTON, title).click();
        twins.log().await(title);
      }

      assertThat(twins.log().lines()).isEqualTo(buttons);
    }
  }

  /** Only the focus tells look-alikes apart, and it takes a shortcut to move that. */
  public void lookAlikesThatCannotBeToldApartGetNoInput() {
    run("gsettings", "set", SHORTCUTS, "cycle-windows", "[]");
    try (Pad pad = Pad.launch(desktop, QT6, "Pad");
        Pad other = Pad.launch(desktop, QT6, "Pad");
        Desktop newcomer = attach()) {
      App app = newcomer.app(other.running().app().pid());
      Locator window = app.find(Role.WINDOW);

      assertHasNoFrame(window);
      assertThatThrownBy(app.find(Role.STATIC_TEXT)::click)
          .isInstanceOf(UnsupportedException.class)
          .hasMessageContaining("gsettings reset " + SHORTCUTS + " cycle-windows");
      assertThatThrownBy(() -> window.perform(Action.CLOSE))
          .isInstanceOf(UnsupportedException.class);

      for (Pad each : List.of(pad, other)) {
        each.running().command("ping");
        assertThat(each.running().log().lines()).containsExactly("ready", "done ping");
      }
    } finally {
      run("gsettings", "reset", SHORTCUTS, "cycle-windows");
    }
  }

  public void theOverviewCoversWindowsUntilAClickLeavesIt() {
    try (Pad pad = Pad.launch(desktop, GTK4, "Pad")) {
      Point middle = pad.label().get(Attribute.FRAME).center();
      assertThat(desktop.elementAt(middle)).contains(pad.label().element());
      desktop.keyboard().type("\\SUPER");
      eventually(
          "the overview covers the pad",
          () -> desktop.elementAt(middle).filter(pad.label().element()::equals).isEmpty());

      pad.assertClickIsExact(1);
    }
  }

  public void aClickGoesToTheWindowsWorkspace() {
    try (Pad pad = Pad.launch(desktop, GTK4, "Pad")) {
      pad.running().app().activate();
      desktop.keyboard().holding(List.of(Key.SUPER), () -> desktop.keyboard().type("\\PAGEDOWN"));
      eventually("the pad has left the screen", () -> pad.window().get(Attribute.MINIMIZED));

      pad.assertClickIsExact(1);
    }
  }

  public void aStoppedApplicationDoesNotHoldUpAnother() {
    try (Pad stopped = Pad.launch(desktop, QT6, "Stopped");
        Pad pad = Pad.launch(desktop, GTK4, "Pad")) {
      pad.running().app().activate();
      Machine.signal("STOP", stopped.running().app().pid());

      pad.assertClickIsExact(1);
    }
  }

  public void anExactMoveIsRefused() {
    try (Pad pad = Pad.launch(desktop, GTK4, "Pad")) {
      assertThatThrownBy(() -> pad.window().set(Attribute.POSITION, new Point(50, 50)))
          .isInstanceOf(UnsupportedException.class)
          .hasMessageContaining("GNOME Shell");
    }
  }

  @Test(dataProvider = "scales")
  public void clicksAreExactAtOtherScales(String layout, double scale) {
    try (Desktop scaled = Pad.startDesktop(GNOME.withSize(1800, 1200))) {
      String command = "gdctl set --layout-mode %s -L -M Meta-0 -p -s %s".formatted(layout, scale);
      assertThat(Machine.run(scaled.environment(), "sh", "-c", command).exitCode()).isZero();
      for (SampleToolkit toolkit : List.of(GTK4, QT6)) {
        try (Pad pad = Pad.launch(scaled, toolkit, "Pad")) {
          assertThat(pad.label().get(Attribute.FRAME).width()).isEqualTo((int) (300 * scale));
          pad.assertClickIsExact(scale);
        }
      }
    }
  }

  public void theDeathOfTheShellIsATypedException() {
    try (Desktop doomed = Pad.startDesktop(GNOME)) {
      assertThat(doomed.screenSize().width()).isPositive();
      long shell = Machine.processOf(doomed.environment(), "--virtual-monitor");
      Machine.signal("KILL", shell);
      eventually("the shell has ended", () -> !Machine.isRunning(shell));

      assertThatThrownBy(doomed::screenSize)
          .isInstanceOf(NoDesktopException.class)
          .hasMessageContaining("GNOME Shell has gone");
    }
  }

  /** A client that has not seen the windows appear one by one. */
  private Desktop attach() {
    Desktop attached = Desktop.attach(desktop.environment());
    attached.setTimeout(AppLog.PATIENCE);
    attached.setMessagingTimeout(AppLog.PATIENCE);
    return attached;
  }

  private static void assertHasNoFrame(Locator locator) {
    Element element = locator.element();
    assertThatThrownBy(() -> element.get(Attribute.FRAME))
        .isInstanceOf(UnsupportedException.class)
        .hasMessageContaining("no frame");
  }

  private void run(String... command) {
    assertThat(Machine.run(desktop.environment(), command).exitCode()).isZero();
  }
}
