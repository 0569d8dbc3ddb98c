package dev.axle.suite.screens;

import static dev.axle.suite.platform.Machine.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Locator;
import dev.axle.model.Attribute;
import dev.axle.model.Point;
import dev.axle.model.Role;
import dev.axle.model.WaitTimeoutException;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.platform.Machine;
import dev.axle.suite.platform.WindowsApp;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Input and screenshots under other window managers, and on other workspaces. */
@Test(groups = "once")
public final class WindowManagersTest {
  private static final int RED = 0xFFFF0000;
  private static final int GREEN = 0xFF00FF00;

  @DataProvider
  Object[] stacking() {
    return new Object[] {"openbox", "xfwm4", "metacity"};
  }

  @Test(dataProvider = "stacking")
  public void aStackingManagerShowsTheWindowThatIsNeeded(String manager) {
    try (Desktop desktop = Twins.startDesktop()) {
      if (!manager.equals("openbox")) {
        replaceManager(desktop, manager);
      }
      try (Twins twins = Twins.launch(desktop, SampleToolkit.GTK3, "Twin")) {
        twins.window("A").set(Attribute.POSITION, new Point(200, 200));
        twins.window("B").set(Attribute.POSITION, new Point(200, 200));
        twins.assertClickArrives("B left");
        assertThat(stripColour(twins, "A")).isEqualTo(RED);
        twins.assertKeyArrives("B");

        leaveWorkspace(desktop);
        twins.assertClickArrives("A right");
        leaveWorkspace(desktop);
        assertThat(stripColour(twins, "B")).isEqualTo(GREEN);

        twins.window("A").set(Attribute.MINIMIZED, true);
        assertThat(stripColour(twins, "A")).isEqualTo(RED);
      }
    }
  }

  public void i3ShowsTheTileOrTabThatIsNeeded() throws IOException {
    try (Desktop desktop = Twins.startDesktop()) {
      Path settings = Path.of(desktop.environment().get("HOME"), "i3.conf");
      Files.writeString(settings, "# i3 config file (v4)\nfont pango:monospace 8\n");
      replaceManager(desktop, "i3", "-c", settings.toString());
      try (Twins twins = Twins.launch(desktop, SampleToolkit.GTK3, "Twin")) {
        twins.assertKeyArrives("B");
        twins.assertClickArrives("C left");
        Locator tile = twins.window("C").withTimeout(Duration.ofMillis(500));
        assertThatThrownBy(() -> tile.set(Attribute.POSITION, new Point(50, 50)))
            .isInstanceOf(WaitTimeoutException.class)
            .hasMessageContaining("within 0.5 s");

        Twins.run(desktop, "i3-msg", "layout tabbed");
        twins.assertKeyArrives("A");
        assertThat(twins.window("B").get(Attribute.MINIMIZED)).isFalse();
        assertThat(stripColour(twins, "B")).isEqualTo(GREEN);

        Twins.run(desktop, "i3-msg", "workspace 2");
        twins.assertKeyArrives("C");
      }
    }
  }

  public void aWindowThatStaysCoveredGivesNoPicture() {
    try (Desktop desktop = Twins.startDesktop()) {
      App below = desktop.launch(WindowsApp.named("below", "below"));
      App plain = desktop.launch(WindowsApp.named("plain"));
      plain
          .find(Role.WINDOW)
          .set(Attribute.POSITION, below.find(Role.WINDOW).get(Attribute.POSITION));

      assertThatThrownBy(below.withTimeout(Duration.ofSeconds(1))::screenshot)
          .isInstanceOf(WaitTimeoutException.class)
          .hasMessageContaining("window \"plain\"");
    }
  }

  /** The desktop ends the new manager when it closes. */
  static void replaceManager(Desktop desktop, String... command) {
    // Asked to replace it, xfwm4 would wait for seconds.
    long openbox = Machine.processOf(desktop.environment(), "openbox\0--sm-disable");
    Machine.signal("TERM", openbox);
    eventually("openbox has ended", () -> !Machine.isRunning(openbox));
    Machine.start(
        Machine.command(desktop.environment(), List.of(command))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD));
    eventually(
        command[0] + " manages the windows",
        () -> {
          String check = Twins.run(desktop, "xprop", "-root", "_NET_SUPPORTING_WM_CHECK").strip();
          String id = check.substring(check.lastIndexOf(' ') + 1);
          return Twins.run(desktop, "xprop", "-id", id, "_NET_WM_NAME")
              .matches("(?si).*\"" + command[0] + "\".*");
        });
  }

  static void leaveWorkspace(Desktop desktop) {
    Twins.run(desktop, "xdotool", "set_num_desktops", "2");
    eventually(
        "the second workspace shows",
        () -> Twins.run(desktop, "xdotool", "set_desktop", "1", "get_desktop").strip().equals("1"));
  }

  private static int stripColour(Twins twins, String name) {
    BufferedImage picture = twins.window(name).find(Role.IMAGE).screenshot().toImage();
    return picture.getRGB(picture.getWidth() / 2, picture.getHeight() / 2);
  }
}
