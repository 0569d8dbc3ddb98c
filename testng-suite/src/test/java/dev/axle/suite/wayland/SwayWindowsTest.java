package dev.axle.suite.wayland;

import static dev.axle.suite.platform.Machine.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.desktop.Launch;
import dev.axle.desktop.Locator;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.NoDesktopException;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.SessionType;
import dev.axle.model.Size;
import dev.axle.model.UnsupportedException;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;
import dev.axle.suite.platform.Machine;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

/** The verbs of windows under sway, judged by sway's own tree and by where clicks arrive. */
@Test(groups = "wayland", singleThreaded = true)
public class SwayWindowsTest {
  private Desktop desktop;

  @BeforeMethod(alwaysRun = true)
  void startDesktop() {
    desktop = Desktop.startPrivate(DesktopOptions.defaults().withSession(SessionType.SWAY));
    desktop.setTimeout(AppLog.PATIENCE);
    desktop.setMessagingTimeout(AppLog.PATIENCE);
  }

  @AfterMethod(alwaysRun = true)
  void closeDesktop() {
    desktop.close();
  }

  @Test(groups = "wayland-short")
  public void aFloatingWindowMovesResizesMinimizesAndCloses() {
    try (TestApp running = launch(SampleToolkit.GTK4)) {
      Locator window = window(running);
      window.set(Attribute.POSITION, new Point(70, 90));
      window.set(Attribute.SIZE, new Size(500, 300));
      assertThat(window.get(Attribute.FRAME)).isEqualTo(new Rect(70, 90, 500, 300));
      assertThat(node(running).path("rect").path("x").asInt()).isEqualTo(70);
      assertThat(node(running).path("rect").path("width").asInt()).isEqualTo(500);
      assertClickArrives(running);

      window.set(Attribute.MINIMIZED, true);
      assertThat(node(running).path("visible").asBoolean()).isFalse();
      assertThat(window.get(Attribute.MINIMIZED)).isTrue();
      assertClickArrives(running);
      assertThat(window.get(Attribute.FRAME)).isEqualTo(new Rect(70, 90, 500, 300));

      window.perform(Action.CLOSE);
      assertThat(tree().findParents("pid")).isEmpty();
    }
  }

  public void aSizeThatTheWindowRefusesIsAnError() {
    try (TestApp running = launch(SampleToolkit.GTK3)) {
      assertThatThrownBy(() -> window(running).set(Attribute.SIZE, new Size(90, 80)))
          .isInstanceOf(UnsupportedException.class)
          .hasMessageContaining("as near as");
      assertClickArrives(running);
    }
  }

  public void clicksReachTiledTabbedStackedAndFullScreenWindows() {
    try (TestApp first = launch(SampleToolkit.GTK3);
        TestApp second = launch(SampleToolkit.QT6);
        TestApp third = launch(SampleToolkit.GTK4)) {
      sway("[all] floating disable");
      for (String command :
          List.of("nop", "layout tabbed", "layout stacking", "fullscreen enable")) {
        sway(third, command);
        List.of(first, second, third).forEach(SwayWindowsTest::assertClickArrives);
      }
    }
  }

  public void aTiledWindowComesBackTiledAndFloatsWhenItIsMoved() {
    try (TestApp running = launch(SampleToolkit.QT6)) {
      sway(running, "floating disable");
      window(running).set(Attribute.MINIMIZED, true);
      window(running).set(Attribute.MINIMIZED, false);
      assertThat(node(running).path("type").asText()).isEqualTo("con");
      assertThat(node(running).path("marks")).isEmpty();

      window(running).set(Attribute.POSITION, new Point(30, 50));
      assertThat(node(running).path("type").asText()).isEqualTo("floating_con");
      assertThat(node(running).path("rect").path("x").asInt()).isEqualTo(30);
      assertClickArrives(running);
    }
  }

  public void aClickGoesToAnotherWorkspace() {
    try (TestApp running = launch(SampleToolkit.GTK4)) {
      Point pad = pad(running).get(Attribute.FRAME).center();
      sway(running, "move to workspace 7");
      assertThat(desktop.elementAt(pad)).isEmpty();
      assertClickArrives(running);
    }
  }

  public void theScreenStartsAtTheLayoutsCornerAndHasItsLargestScale() {
    sway("create_output");
    sway("output HEADLESS-1 position 500 100");
    sway("output HEADLESS-2 resolution 1600x1200 scale 2 position 3000 100");
    try (TestApp nativeClient = launch(SampleToolkit.GTK3);
        TestApp x11Client = launch(SampleToolkit.SWING)) {
      for (TestApp running : List.of(nativeClient, x11Client)) {
        window(running).set(Attribute.POSITION, new Point(100, 100));
        assertThat(node(running).path("rect").path("x").asInt()).isEqualTo(550);
        assertClickArrives(running);
        window(running).set(Attribute.POSITION, new Point(5100, 200));
        assertThat(node(running).path("rect").path("x").asInt()).isEqualTo(3050);
        assertClickArrives(running);
      }
    }
  }

  public void windowsOfOneTitleAndSizeAreToldApart() {
    for (SampleToolkit toolkit :
        List.of(SampleToolkit.GTK3, SampleToolkit.GTK4, SampleToolkit.QT6)) {
      try (TestApp running = toolkit.launch(desktop, "twins", "Twin")) {
        eventually("three windows show", () -> tree().findParents("pid").size() == 3);
        for (String title : List.of("B left", "A right", "C left")) {
          running.log().clear();
          running.app().find(Role.BUTTON, title).click();
          running.log().await(title);
        }
      }
    }
  }

  public void aModalDialogThatSwayDoesNotKnowOfStillRefusesKeys() {
    App app = desktop.launch(Launch.of(Machine.python("windows/modal.py")));
    Locator ask = app.find(Role.BUTTON, "Ask");
    ask.click();
    eventually("the dialog shows", () -> tree().findParents("pid").size() == 2);
    assertThatThrownBy(() -> app.find(Role.TEXT_FIELD).type("x"))
        .isInstanceOf(UnsupportedException.class)
        .hasMessageContaining("modal dialog");
    app.find(Role.BUTTON, "OK").click();
    app.find(Role.DIALOG).waitUntilGone();
  }

  public void swaysDeathIsATypedException() {
    assertThat(desktop.screenSize().width()).isPositive();
    long sway =
        Machine.processesOf(desktop.environment().get("XDG_RUNTIME_DIR")).stream()
            .filter(pid -> Machine.processFile(pid, "comm").strip().equals("sway"))
            .findAny()
            .orElseThrow();
    Machine.signal("KILL", sway);
    eventually("sway ends", () -> !Machine.isRunning(sway));
    assertThatThrownBy(desktop::screenSize)
        .isInstanceOf(NoDesktopException.class)
        .hasMessageContaining("sway");
  }

  public void anUnknownCompositorGivesNoFrameButStillPresses() {
    Map<String, String> unknown = new HashMap<>(desktop.environment());
    unknown.keySet().removeAll(List.of("SWAYSOCK", "DISPLAY"));
    unknown.putAll(Map.of("WAYLAND_DISPLAY", "another", "XDG_CURRENT_DESKTOP", "another"));
    try (TestApp running = SampleToolkit.QT6.launch(desktop, "twins");
        Desktop other = Desktop.attach(unknown)) {
      Locator button = other.app(running.app().pid()).find(Role.BUTTON, "A left");
      assertThat(button.element().getOptional(Attribute.FRAME)).isEmpty();
      assertThat(button.element().getOptional(Attribute.POSITION)).isEmpty();
      assertThatThrownBy(button::click)
          .isInstanceOf(UnsupportedException.class)
          .hasMessageContaining("Wayland compositor");
      button.press();
      running.log().await("A left");
    }
  }

  public void whatSwayLacksIsAnErrorThatNamesIt() {
    try (TestApp running = launch(SampleToolkit.GTK4)) {
      assertThatThrownBy(() -> pad(running).highlight())
          .isInstanceOf(UnsupportedException.class)
          .hasMessageContaining("sway");
    }
  }

  private TestApp launch(SampleToolkit toolkit) {
    return toolkit.launch(desktop, "aim");
  }

  private static Locator window(TestApp running) {
    return running.app().find(Role.WINDOW, "Aim");
  }

  private static Locator pad(TestApp running) {
    return running.app().find("element[title=\"Pad\"]");
  }

  private static void assertClickArrives(TestApp running) {
    running.log().clear();
    pad(running).click();
    assertThat(running.log().awaitStart("Pad ")).isEqualTo("30 20");
  }

  private void sway(TestApp running, String command) {
    sway("[pid=" + running.app().pid() + "] " + command);
  }

  private void sway(String command) {
    Machine.Result result = Machine.run(desktop.environment(), "swaymsg", command);
    assertThat(result.exitCode()).as(result.output()).isZero();
  }

  private JsonNode node(TestApp running) {
    return tree().findParents("pid").stream()
        .filter(node -> node.path("pid").asLong() == running.app().pid())
        .findAny()
        .orElseThrow();
  }

  private JsonNode tree() {
    try {
      return new ObjectMapper()
          .readTree(Machine.run(desktop.environment(), "swaymsg", "-t", "get_tree").output());
    } catch (JsonProcessingException e) {
      throw new AssertionError(e);
    }
  }
}
