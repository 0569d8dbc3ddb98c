package dev.axle.suite.screens;

import static dev.axle.suite.apps.SampleToolkit.GTK3;
import static dev.axle.suite.apps.SampleToolkit.GTK4;
import static dev.axle.suite.apps.SampleToolkit.QT6;
import static dev.axle.suite.apps.SampleToolkit.SWING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.desktop.Desktop;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Point;
import dev.axle.suite.apps.SampleToolkit;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Windows of one title and size, even in one place, each get the input that is meant for them. */
public final class LookAlikeWindowsTest {
  private Desktop desktop;

  @BeforeClass
  public void start() {
    desktop = Twins.startDesktop();
  }

  @AfterClass(alwaysRun = true)
  public void close() {
    desktop.close();
  }

  @DataProvider
  Object[][] toolkits() {
    return SampleToolkit.among(GTK3, GTK4, QT6, SWING);
  }

  @Test(dataProvider = "toolkits")
  public void eachGetsItsOwnInput(SampleToolkit toolkit) {
    // Qt gives the display a title that it does not give the tree.
    String[] title = toolkit == QT6 ? new String[0] : new String[] {"Twin"};
    try (Twins twins = Twins.launch(desktop, toolkit, title)) {
      for (String name : Twins.NAMES) {
        twins.window(name).set(Attribute.POSITION, new Point(200, 200));
      }
      for (String name : Twins.NAMES) {
        twins.assertKeyArrives(name);
      }
      twins.assertClickArrives("B left");

      twins.window("A").perform(Action.CLOSE);

      twins.assertClickArrives("C right");
      twins.assertClickArrives("B right");
      assertThat(twins.running().app().get(Attribute.WINDOWS)).hasSize(2);
    }
  }
}
