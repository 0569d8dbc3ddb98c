package dev.axle.suite.wayland;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.desktop.Locator;
import dev.axle.desktop.Trace;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import dev.axle.model.SessionType;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Screenshots of a picture whose four colours are known. */
@Test(groups = "wayland")
public class WaylandPictureTest {
  private static final int[][] COLOURS = {{0xc81e28, 0x28a046}, {0x1e3cdc, 0xf0d232}};

  @DataProvider
  Object[][] desktops() {
    return new Object[][] {
      {SessionType.SWAY, 2},
      {SessionType.KWIN, 1},
      {SessionType.KWIN, 2},
      {SessionType.GNOME, 1},
      {SessionType.GNOME, 2}
    };
  }

  @Test(groups = "wayland-short")
  public void swayShowsAnElementExactly() {
    anElementIsShownExactlyAndWithoutThePointer(SessionType.SWAY, 1);
  }

  @Test(dataProvider = "desktops")
  public void anElementIsShownExactlyAndWithoutThePointer(SessionType session, int scale) {
    DesktopOptions options =
        DesktopOptions.defaults().withSession(session).withScale(scale).withSize(1280, 1000);
    try (Desktop desktop = Desktop.startPrivate(options);
        TestApp canvas = SampleToolkit.GTK4.launch(desktop, "canvas")) {
      Locator picture = canvas.app().find(Role.IMAGE, "Picture");
      picture.hover();

      assertColours(picture.screenshot().toImage(), scale, 0);
    }
  }

  @Test
  public void swaysTurnedAndScaledOutputsMakeOneScreen() throws Exception {
    try (Desktop desktop =
            Desktop.startPrivate(DesktopOptions.defaults().withSession(SessionType.SWAY));
        TestApp canvas = SampleToolkit.GTK4.launch(desktop, "canvas")) {
      Locator picture = canvas.app().find(Role.IMAGE, "Picture");
      sway(desktop, "create_output");
      sway(desktop, "output HEADLESS-2 resolution 900x600 position -600 -100 scale 1.5");
      for (String transform : List.of("normal", "90", "flipped-270")) {
        sway(desktop, "output HEADLESS-1 position 0 0 transform " + transform);
        assertColours(picture.screenshot().toImage(), 1.5, 2);
      }
      sway(desktop, "[title=Canvas] move container to output HEADLESS-2, move position center");

      assertColours(picture.screenshot().toImage(), 1.5, 2);
      assertThat(picture.get(Attribute.FRAME).x()).isLessThan(900);
      assertThat(desktop.screenshot().area().size()).isEqualTo(desktop.screenSize());
    }
  }

  @Test
  public void aTraceWithoutPicturesSaysWhy() throws IOException {
    try (Desktop kwin =
            Desktop.startPrivate(DesktopOptions.defaults().withSession(SessionType.KWIN));
        TestApp canvas = SampleToolkit.GTK4.launch(kwin, "canvas")) {
      assertThat(traceOf(kwin, canvas))
          .contains("data:image/png")
          .doesNotContain("Pictures are missing");

      // Without the compositor around it, this KWin is one that nobody has allowed screenshots on.
      Map<String, String> alone = new HashMap<>(kwin.environment());
      alone.remove("AXLE_CAPTURE_DISPLAY");
      try (Desktop desktop = Desktop.attach(alone)) {
        assertThat(traceOf(desktop, canvas))
            .contains("wait for image")
            .containsPattern("(?i)Pictures are missing\\. [^<]*screenshot")
            .doesNotContain("data:image/png");
      }
    }
  }

  private static String traceOf(Desktop desktop, TestApp canvas) throws IOException {
    Path file = Files.createTempFile("axle-trace", ".html");
    try (Trace trace = desktop.startTrace()) {
      desktop.app(canvas.app().element().pid()).find(Role.IMAGE, "Picture").waitFor();
      return Files.readString(trace.save(file, "Canvas"));
    } finally {
      Files.delete(file);
    }
  }

  /** Checks every pixel that is at least {@code blur} from an edge of its quarter. */
  private static void assertColours(BufferedImage image, double scale, int blur) {
    int width = (int) (120 * scale);
    int height = (int) (100 * scale);
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(2 * width, 2 * height);
    for (int y = 0; y < 2 * height; y++) {
      for (int x = 0; x < 2 * width; x++) {
        int inside =
            Math.min(
                Math.min(x % width, width - 1 - (x % width)),
                Math.min(y % height, height - 1 - (y % height)));
        int seen = image.getRGB(x, y) & 0xffffff;
        if (inside >= blur && seen != COLOURS[y / height][x / width]) {
          throw new AssertionError("The pixel at %d,%d is %06x.".formatted(x, y, seen));
        }
      }
    }
  }

  private static void sway(Desktop desktop, String command) throws Exception {
    ProcessBuilder swaymsg = new ProcessBuilder("swaymsg", "--", command).redirectErrorStream(true);
    swaymsg.environment().putAll(desktop.environment());
    Process process = swaymsg.start();
    String answer = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(answer).isZero();
  }
}
