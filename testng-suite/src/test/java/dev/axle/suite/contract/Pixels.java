package dev.axle.suite.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.desktop.Desktop;
import dev.axle.model.Rect;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.function.Predicate;

/** Where things really are on the screen, whatever a toolkit says. */
final class Pixels {
  private Pixels() {}

  /** The logo is the sampler's only magenta. */
  static Rect logo(Desktop desktop) {
    return boundsOf(desktop, Color.MAGENTA::equals);
  }

  /** The word "bold" is the sampler's only pure red. */
  static Rect boldWord(Desktop desktop) {
    return boundsOf(
        desktop, color -> color.getRed() > 250 && color.getGreen() + color.getBlue() < 8);
  }

  static void assertNear(Rect actual, Rect expected, int tolerance) {
    int[] differences = {
      actual.x() - expected.x(),
      actual.y() - expected.y(),
      actual.x() + actual.width() - expected.x() - expected.width(),
      actual.y() + actual.height() - expected.y() - expected.height()
    };
    for (int difference : differences) {
      assertThat(difference)
          .as("an edge of %s, against %s on the screen", actual, expected)
          .isBetween(-tolerance, tolerance);
    }
  }

  private static Rect boundsOf(Desktop desktop, Predicate<Color> wanted) {
    BufferedImage screen = desktop.screenshot().toImage();
    int width = screen.getWidth();
    int[] pixels = screen.getRGB(0, 0, width, screen.getHeight(), null, 0, width);
    Rectangle bounds = new Rectangle(0, 0, -1, -1);
    for (int index = 0; index < pixels.length; index++) {
      if (wanted.test(new Color(pixels[index]))) {
        bounds.add(new Rectangle(index % width, index / width, 1, 1));
      }
    }
    assertThat(bounds.isEmpty()).as("whether the colour is missing from the screen").isFalse();
    return new Rect(bounds.x, bounds.y, bounds.width, bounds.height);
  }
}
