package dev.axle.suite.screens;

import static dev.axle.suite.apps.SampleToolkit.GTK3;
import static dev.axle.suite.apps.SampleToolkit.QT5;
import static dev.axle.suite.apps.SampleToolkit.QT6;
import static dev.axle.suite.apps.SampleToolkit.QUICK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.Launch;
import dev.axle.model.Attribute;
import dev.axle.model.Point;
import dev.axle.suite.apps.SampleProgram;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;
import java.util.List;
import java.util.stream.Stream;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Clicks on a screen of three monitors: one on the left, and two stacked on the right. */
public final class ScreenEdgesTest {
  private Desktop desktop;

  @BeforeClass
  public void start() {
    desktop = Twins.startDesktop();
    Twins.run(desktop, "xrandr", "--setmonitor", "left", "640/169x1024/271+0+0", "screen");
    Twins.run(desktop, "xrandr", "--setmonitor", "upper", "640/169x512/135+640+0", "none");
    Twins.run(desktop, "xrandr", "--setmonitor", "lower", "640/169x512/135+640+512", "none");
    assertThat(Twins.run(desktop, "xrandr", "--listmonitors")).contains("Monitors: 3");
  }

  @AfterClass(alwaysRun = true)
  public void close() {
    desktop.close();
  }

  @Test
  public void thePartOnTheScreenIsClickedAndTheRestIsBroughtOn() {
    try (Twins twins = Twins.launch(desktop, GTK3, "Twin")) {
      for (Point place : List.of(new Point(20, 980), new Point(1240, 300), new Point(-260, 300))) {
        twins.window("A").set(Attribute.POSITION, place);
        twins.assertClickArrives(place.x() < 0 ? "A right" : "A left");
        assertThat(twins.window("A").get(Attribute.POSITION)).isEqualTo(place);
      }
      assertThatThrownBy(twins.button("A left")::screenshot).hasMessageContaining("No part of");

      twins.assertClickArrives("A left");
    }
  }

  @DataProvider
  Object[] qt() {
    return Stream.of(QT5, QT6, QUICK).filter(SampleToolkit.withSampler()::contains).toArray();
  }

  @Test(dataProvider = "qt")
  public void aFractionalScaleHoldsOnEveryMonitorAndAcrossTwo(SampleToolkit toolkit) {
    SampleProgram program = toolkit.program("twins", "Twin");
    Launch scaled = Launch.of(program.commandLine()).withEnvironment("QT_SCALE_FACTOR", "1.5");
    var app = desktop.launch(scaled);
    Runnable end =
        () -> {
          try (program) {
            app.kill();
          }
        };
    try (Twins twins = Twins.of(new TestApp(app, app, program.log(), program::command, end))) {
      twins.window("A").set(Attribute.POSITION, new Point(800, 100));
      twins.window("B").set(Attribute.POSITION, new Point(700, 700));
      twins.window("C").set(Attribute.POSITION, new Point(500, 380));

      for (String button : List.of("A right", "B left", "C left", "C right")) {
        twins.assertClickArrives(button);
      }
    }
  }
}
