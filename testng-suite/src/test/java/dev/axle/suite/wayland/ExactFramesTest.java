package dev.axle.suite.wayland;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.desktop.Locator;
import dev.axle.model.Attribute;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.SessionType;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.element.ChangeWaiter;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;
import dev.axle.suite.platform.Machine;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/**
 * Frames lie where the screen shows an element, and a click lands on the pixel that it names.
 * {@code -Daxle.cases=REGEX} narrows the cases, which read like {@code SWAY GTK4 1.5}.
 */
@Test(groups = "wayland")
public class ExactFramesTest {
  private static final List<Point> PIXELS = List.of(new Point(1, 1), new Point(58, 38));

  @DataProvider
  Object[][] cases() {
    List<Object[]> cases = new ArrayList<>();
    for (SampleToolkit toolkit : SampleToolkit.selected()) {
      if (toolkit != SampleToolkit.QT5) {
        for (double scale : List.of(1.0, 1.5, 2.0)) {
          cases.add(new Object[] {SessionType.SWAY, toolkit, scale});
        }
        cases.add(new Object[] {SessionType.KWIN, toolkit, 2.0});
        cases.add(new Object[] {SessionType.GNOME, toolkit, 2.0});
      }
    }
    Pattern wanted = Pattern.compile(System.getProperty("axle.cases", ""));
    return cases.stream()
        .filter(
            each ->
                wanted
                    .matcher(((SessionType) each[0]).name() + " " + each[1] + " " + each[2])
                    .find())
        .toArray(Object[][]::new);
  }

  @Test(dataProvider = "cases")
  public void framesAndClicksAreExact(SessionType session, SampleToolkit toolkit, double scale) {
    DesktopOptions options =
        DesktopOptions.defaults().withSession(session).withSize(2100, 1500).withScale((int) scale);
    try (Desktop desktop = Desktop.startPrivate(options)) {
      desktop.setTimeout(AppLog.PATIENCE);
      desktop.setMessagingTimeout(AppLog.PATIENCE);
      if (scale != (int) scale) {
        assertThat(
                Machine.run(desktop.environment(), "swaymsg", "output * scale " + scale).output())
            .contains("true");
      }
      try (TestApp running = toolkit.launch(desktop, "aim")) {
        assertExact(running, "Pad", Color.MAGENTA);
        running.content().find(Role.BUTTON, "More").click();
        assertExact(running, "Inner", Color.CYAN);
      }
    }
  }

  @Test(groups = "wayland-short")
  public void gtk3WithItsShadowIsExactUnderSway() {
    framesAndClicksAreExact(SessionType.SWAY, SampleToolkit.GTK3, 2);
  }

  private static void assertExact(TestApp running, String name, Color colour) {
    Desktop desktop = running.app().desktop();
    Locator picture = running.content().find("element[title=\"" + name + "\"][showing=true]");
    picture.waitFor();
    // A pop-up may fade in, and enlarging blurs the outermost pixels.
    ChangeWaiter.holds(
        running.app().element(),
        Deadline.after(AppLog.PATIENCE),
        () -> distance(picture.get(Attribute.FRAME), boundsOf(desktop, colour)) <= 1);
    Rect frame = picture.get(Attribute.FRAME);
    Rect drawn = boundsOf(desktop, colour);
    assertThat(distance(frame, drawn))
        .as("%s at %s, drawn at %s", name, frame, drawn)
        .isLessThan(2);
    assertThat(desktop.elementAt(frame.center())).contains(picture.element());

    double scale = frame.width() / 60.0;
    for (Point pixel : PIXELS) {
      desktop
          .mouse()
          .click(frame.position().plus(middle(pixel.x(), scale), middle(pixel.y(), scale)));
      List<String> hit = Splitter.on(' ').splitToList(running.log().awaitStart(name + " "));
      // At a fractional scale a logical pixel may start in the middle of a device pixel.
      int slack = scale == (int) scale ? 0 : 1;
      assertThat(Integer.parseInt(hit.get(0))).isBetween(pixel.x() - slack, pixel.x() + slack);
      assertThat(Integer.parseInt(hit.get(1))).isBetween(pixel.y() - slack, pixel.y() + slack);
    }
  }

  private static int middle(int logical, double scale) {
    return (int) ((logical + 0.49) * scale);
  }

  /** How far the edges of two rectangles are apart at most. */
  private static int distance(Rect a, Rect b) {
    int x = a.x() - b.x();
    int y = a.y() - b.y();
    return Math.max(
        Math.max(Math.abs(x), Math.abs(x + a.width() - b.width())),
        Math.max(Math.abs(y), Math.abs(y + a.height() - b.height())));
  }

  private static Rect boundsOf(Desktop desktop, Color colour) {
    BufferedImage screen = desktop.screenshot().toImage();
    int width = screen.getWidth();
    int[] pixels = screen.getRGB(0, 0, width, screen.getHeight(), null, 0, width);
    Rectangle bounds = new Rectangle(0, 0, -1, -1);
    for (int index = 0; index < pixels.length; index++) {
      if (pixels[index] == colour.getRGB()) {
        bounds.add(new Rectangle(index % width, index / width, 1, 1));
      }
    }
    return new Rect(bounds.x, bounds.y, Math.max(0, bounds.width), Math.max(0, bounds.height));
  }
}
