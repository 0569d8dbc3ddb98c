package dev.axle.suite.wayland;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.desktop.Locator;
import dev.axle.model.NoMatchException;
import dev.axle.model.Role;
import dev.axle.model.SessionType;
import dev.axle.model.UnsupportedException;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Pinch and rotate, as GTK 4's own gestures see them. */
@Test(groups = "wayland")
public class TouchGestureTest {
  @DataProvider
  Object[] withTouch() {
    return new Object[] {SessionType.KWIN, SessionType.GNOME};
  }

  @DataProvider
  Object[] withoutTouch() {
    return new Object[] {SessionType.X11, SessionType.SWAY};
  }

  @Test(dataProvider = "withTouch")
  public void theApplicationSeesTheScaleAndTheAngle(SessionType session) {
    try (Desktop desktop = Desktop.startPrivate(DesktopOptions.defaults().withSession(session));
        TestApp canvas = SampleToolkit.GTK4.launch(desktop, "canvas")) {
      Locator picture = canvas.app().find(Role.IMAGE, "Picture");
      List<String> steps = new ArrayList<>();
      var unused = desktop.printSteps(steps::add);

      picture.pinch(2);
      assertThat(last(canvas, "scale")).isEqualTo("2.0");
      picture.pinch(0.5);
      assertThat(last(canvas, "scale")).isEqualTo("0.5");
      picture.rotate(45);
      assertThat(last(canvas, "degrees")).isEqualTo("45");
      picture.rotate(-120);
      assertThat(last(canvas, "degrees")).isEqualTo("-120");

      assertThat(String.join("\n", steps)).contains("pinch by 0.5 image", "rotate by 45.0° image");
      Locator missing = canvas.app().find(Role.IMAGE, "Map").withTimeout(Duration.ofMillis(200));
      assertThatThrownBy(() -> missing.pinch(2)).isInstanceOf(NoMatchException.class);
    }
  }

  @Test(dataProvider = "withoutTouch")
  public void aDesktopWithoutTouchSaysSo(SessionType session) {
    try (Desktop desktop = Desktop.startPrivate(DesktopOptions.defaults().withSession(session));
        TestApp canvas = SampleToolkit.GTK4.launch(desktop, "canvas")) {
      Locator picture = canvas.app().find(Role.IMAGE, "Picture");

      assertThatThrownBy(() -> picture.pinch(2))
          .isInstanceOf(UnsupportedException.class)
          .hasMessageContainingAll("pinch", "touch", "KWin");
      assertThatThrownBy(() -> picture.rotate(90))
          .isInstanceOf(UnsupportedException.class)
          .hasMessageContainingAll("rotate", "touch", "KWin");
    }
  }

  private static String last(TestApp canvas, String name) {
    canvas.command("ping");
    String prefix = name + " = ";
    List<String> seen =
        canvas.log().lines().stream().filter(line -> line.startsWith(prefix)).toList();
    canvas.log().clear();
    assertThat(seen).isNotEmpty();
    return seen.get(seen.size() - 1).substring(prefix.length());
  }
}
