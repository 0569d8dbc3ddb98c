package dev.axle.suite.wayland;

import static dev.axle.model.SessionType.GNOME;
import static dev.axle.model.SessionType.KWIN;
import static dev.axle.model.SessionType.SWAY;
import static dev.axle.suite.apps.SampleToolkit.GTK4;
import static dev.axle.suite.apps.SampleToolkit.QT6;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.internal.jni.wayland.WaylandAddress;
import dev.axle.keyboard.Keyboard;
import dev.axle.model.NoDesktopException;
import dev.axle.model.Point;
import dev.axle.model.SessionType;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.input.InputApp;
import dev.axle.suite.input.InputDesktop;
import dev.axle.suite.input.SampleTexts;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Input on Wayland desktops that each test sets up, changes or ends. */
@Test(groups = "wayland")
public class InputSettingsTest {
  private static final String PRINT_SERVERS_PID =
      """
      import socket, sys
      client = socket.socket(socket.AF_UNIX)
      client.connect(sys.argv[1])
      print(client.getsockopt(socket.SOL_SOCKET, socket.SO_PEERCRED))
      """;

  @DataProvider
  public Object[] compositors() {
    return new Object[] {SWAY, KWIN, GNOME};
  }

  @DataProvider
  public Object[][] layouts() {
    return new Object[][] {
      {SWAY, "ru", SampleTexts.ASCII + SampleTexts.WORLD},
      {SWAY, "us,ru", SampleTexts.ASCII + SampleTexts.WORLD},
      {SWAY, "us(dvorak)", SampleTexts.ASCII + SampleTexts.WORLD},
      {KWIN, "ru,us", "Съешь ещё, 12."},
      {KWIN, "us(dvorak)", SampleTexts.ASCII},
      {GNOME, "ru,us", "Съешь ещё, 12."},
      {GNOME, "us(dvorak)", SampleTexts.ASCII}
    };
  }

  @Test(dataProvider = "layouts")
  public void textAndShortcutsWorkOnALayout(SessionType type, String layout, String text) {
    try (InputDesktop desk = new InputDesktop(type, layout, 1)) {
      for (SampleToolkit toolkit : List.of(GTK4, QT6)) {
        InputApp app = desk.app(toolkit);
        desk.keyboard.type("123\\CMD+a");
        desk.keyboard.typeLiteral(text);
        assertThat(app.takeText()).as("%s", toolkit).isEqualTo(text);
      }
    }
  }

  public void aLayoutThatTheUserSwitchesToIsFollowed() {
    try (InputDesktop desk = new InputDesktop(KWIN, "us,de", 1)) {
      InputApp app = desk.app(GTK4);
      desk.keyboard.type("zy;@ ");
      desk.run(
          "dbus-send",
          "--print-reply",
          "--dest=org.kde.keyboard",
          "/Layouts",
          "org.kde.KeyboardLayouts.setLayout",
          "uint32:1");
      desk.keyboard.type("zy;@ä");
      assertThat(app.takeText()).isEqualTo("zy;@ zy;@ä");
    }
  }

  @Test(dataProvider = "compositors")
  public void aClickLandsOnItsDevicePixelAtScale2(SessionType type) {
    try (InputDesktop desk = new InputDesktop(type, "us", 2)) {
      CompositorInputCases.assertClicksLandOnTheirPixels(desk, desk.app(GTK4), 2);
    }
  }

  public void aClickReachesASecondOutputOfAnotherScale() {
    try (InputDesktop desk = new InputDesktop(SWAY, "us", 1)) {
      InputApp app = desk.app(GTK4);
      desk.run("swaymsg", "output HEADLESS-1 position 0 0; create_output");
      desk.run("swaymsg", "output HEADLESS-2 resolution 1600x1200 scale 2 position 1280 0");
      desk.run("swaymsg", "move absolute position 1310 40");
      assertThat(app.window().content().x()).isGreaterThan(2560);
      CompositorInputCases.assertClicksLandOnTheirPixels(desk, app, 2);
      assertThatThrownBy(() -> desk.mouse.click(new Point(3000, 1400)))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("on no monitor");
    }
  }

  public void theFirstKeyOnASeatWithNoKeyboardArrives() {
    try (InputDesktop desk = new InputDesktop(SWAY, "us", 1)) {
      List<InputApp> apps = List.of(desk.app(GTK4), desk.app(QT6));
      desk.session.keyboardDriver().close();
      for (InputApp app : apps) {
        desk.run("swaymsg", "[pid=" + app.window().pid() + "] focus");
        app.whileBusy(
            () -> {
              try (Keyboard fresh = Keyboard.open(desk.session.environment())) {
                fresh.type("first\\F8");
              }
            });
        app.log.await("text first");
      }
    }
  }

  public void onlyDisplayIsEnough() {
    try (InputDesktop desk = new InputDesktop(SWAY, "us", 1)) {
      InputApp app = desk.app(GTK4);
      Map<String, String> environment = new HashMap<>(desk.session.environment());
      environment.keySet().retainAll(List.of("DISPLAY", "HOME"));
      try (Keyboard keyboard = Keyboard.open(environment)) {
        keyboard.type("é, found");
      }
      assertThat(app.takeText()).isEqualTo("é, found");
    }
  }

  @Test(dataProvider = "compositors")
  public void aCompositorsDeathEndsTheCallAndAllLaterOnes(SessionType type) {
    try (InputDesktop desk = new InputDesktop(type, "us", 1)) {
      InputApp app = desk.app(GTK4);
      app.program.command("keys on");
      CompletableFuture<Void> typing =
          CompletableFuture.runAsync(() -> desk.keyboard.type("ab", Duration.ofMinutes(5)));
      app.log.await("down a");
      String socket = WaylandAddress.of(desk.session.environment()).socket();
      desk.signal(
          Long.parseLong(desk.run("/usr/bin/python3", "-c", PRINT_SERVERS_PID, socket)), "KILL");

      assertThat(typing)
          .failsWithin(Duration.ofSeconds(10))
          .withThrowableOfType(ExecutionException.class)
          .withCauseInstanceOf(NoDesktopException.class);
      assertThatThrownBy(() -> desk.keyboard.type("c")).isInstanceOf(NoDesktopException.class);
      assertThatThrownBy(() -> desk.mouse.click(new Point(5, 5)))
          .isInstanceOf(NoDesktopException.class);
      assertThatThrownBy(() -> Keyboard.open(desk.session.environment()))
          .isInstanceOf(NoDesktopException.class);
    }
  }
}
