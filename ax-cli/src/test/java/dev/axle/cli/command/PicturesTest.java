package dev.axle.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.cli.support.DesktopTestBase;
import dev.axle.desktop.Locator;
import dev.axle.model.Attribute;
import dev.axle.model.Point;
import dev.axle.model.Query;
import dev.axle.model.Rect;
import dev.axle.model.Registration;
import dev.axle.model.Role;
import dev.axle.model.Size;
import dev.axle.suite.apps.TestApp;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

public class PicturesTest extends DesktopTestBase {
  private static final int MAGENTA = 0xffff00ff;

  private TestApp sampler;
  private Locator logo;

  @BeforeClass
  public void launch() {
    sampler = launchSampler();
    logo = sampler.app().find(Role.IMAGE, "Logo");
    // The window has been drawn by the time that it takes a click.
    logo.click();
    sampler.log().await("Logo clicked");
  }

  @Test
  public void aScreenshotOfAnElementShowsJustThatElement() throws IOException {
    BufferedImage picture = shoot("image[title=Logo]");
    assertThat(size(picture)).isEqualTo(logo.get(Attribute.SIZE));
    assertThat(List.of(picture.getRGB(0, 0), picture.getRGB(39, 39))).containsOnly(MAGENTA);
  }

  @Test
  public void aScreenshotOfAnApplicationShowsItsWindow() throws IOException {
    Rect window = sampler.app().find(Role.WINDOW).get(Attribute.FRAME);
    Point middle = logo.get(Attribute.FRAME).center();
    BufferedImage picture = shoot();
    assertThat(size(picture)).isEqualTo(window.size());
    assertThat(picture.getRGB(middle.x() - window.x(), middle.y() - window.y())).isEqualTo(MAGENTA);
  }

  @Test
  public void aScreenshotOfTheDesktopShowsTheWholeScreen() throws IOException {
    Point middle = logo.get(Attribute.FRAME).center();
    BufferedImage picture = shoot("--desktop");
    assertThat(size(picture)).isEqualTo(desktop.screenSize());
    assertThat(picture.getRGB(middle.x(), middle.y())).isEqualTo(MAGENTA);
  }

  @Test
  public void aHighlightShowsButTakesNeitherFocusNorClicks() {
    sampler.app().find(Role.TEXT_FIELD, "Name").setFocus();
    Rect frame = sampler.app().find(Role.BUTTON, "Add").get(Attribute.FRAME);
    Rect across = new Rect(frame.x(), frame.center().y(), frame.width(), 1);
    // Its left side runs through the button.
    try (Registration outline =
        desktop.highlight(new Rect(frame.center().x(), frame.y() - 9, 99, 60))) {
      int[] painted = outlinePixels(across);
      assertThat(painted).hasSizeBetween(1, 10);

      desktop.keyboard().type("x");
      desktop.mouse().click(across.position().plus(painted[0], 0));
      sampler.log().await("Name = x", "Add pressed");
    }
  }

  @Test
  public void aLocatorIsOutlinedUntilItsHighlightIsClosed() {
    Locator button = sampler.app().find(Role.BUTTON, "Warn");
    Rect frame = button.get(Attribute.FRAME);
    Rect across = new Rect(frame.x() - 5, frame.center().y(), frame.width() + 10, 1);
    try (Registration outline = button.highlight()) {
      assertThat(outlinePixels(across)).hasSizeBetween(2, 10);
    }
    // What the outline covered is the application's to paint again, which sends no notification.
    Query repainted =
        Query.of(Role.WINDOW).satisfying("repainted", window -> outlinePixels(across).length == 0);
    sampler.app().find(repainted).waitFor();
  }

  private int[] outlinePixels(Rect line) {
    BufferedImage picture = desktop.screenshot(line).toImage();
    return IntStream.range(0, line.width()).filter(x -> picture.getRGB(x, 0) == MAGENTA).toArray();
  }

  private BufferedImage shoot(String... more) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("screenshot", "sampler", "--out", "new/shot.png"));
    arguments.addAll(List.of(more));
    ax.run(arguments.toArray(String[]::new)).done();
    return ImageIO.read(folder.resolve("new/shot.png").toFile());
  }

  private static Size size(BufferedImage picture) {
    return new Size(picture.getWidth(), picture.getHeight());
  }
}
