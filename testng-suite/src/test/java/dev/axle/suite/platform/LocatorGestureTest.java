package dev.axle.suite.platform;

import static dev.axle.suite.platform.Machine.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Locator;
import dev.axle.model.Attribute;
import dev.axle.model.Direction;
import dev.axle.model.Point;
import dev.axle.model.Role;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SuiteDesktops;
import java.time.Duration;
import org.testng.annotations.Test;

public class LocatorGestureTest {
  @Test
  public void aLongPressAndAFlickStartOnTheLocatorsElement() {
    try (Desktop desktop = SuiteDesktops.start()) {
      desktop.setTimeout(AppLog.PATIENCE);
      App app = desktop.launch(WindowsApp.named("pressed"));
      Locator button = app.find(Role.BUTTON, "Paint");
      assertThat(button.getOptional(Attribute.TITLE)).contains("Paint");
      assertThat(button.getOptional(Attribute.CHECKED)).isEmpty();

      button.longPress(Duration.ofMillis(50));
      eventually("it is clicked", () -> app.output().contains("button down\npainted"));

      Point start = button.point();
      button.flick(Direction.RIGHT);
      eventually("it is pressed again", () -> app.output().contains("painted\nbutton down"));
      assertThat(desktop.mouse().position()).isEqualTo(start.plus(200, 0));
    }
  }
}
