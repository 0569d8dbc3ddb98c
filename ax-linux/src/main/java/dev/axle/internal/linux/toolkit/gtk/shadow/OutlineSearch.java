package dev.axle.internal.linux.toolkit.gtk.shadow;

import dev.axle.model.Point;
import dev.axle.model.Rect;
import java.awt.image.BufferedImage;
import java.util.Optional;

/** Finds a box of a known size in a picture of the screen, by the contrast along its four sides. */
final class OutlineSearch {
  private static final int SAMPLES = 16;

  /** Corners may be round. */
  private static final int CORNER = 12;

  /** Summed over the three channels. */
  private static final int LEAST_CONTRAST = 12;

  /** A strong edge nearby, such as text, must not outweigh a faint one that is whole. */
  private static final int MOST_CONTRAST = 60;

  private final int[] pixels;
  private final Rect area;
  private final double scale;

  /**
   * @param area the part of the screen that the picture shows
   * @param scale device pixels for each logical one
   */
  OutlineSearch(BufferedImage picture, Rect area, double scale) {
    this.pixels = picture.getRGB(0, 0, area.width(), area.height(), null, 0, area.width());
    this.area = area;
    this.scale = scale;
  }

  /**
   * How far, in logical pixels, the box is drawn from where it was expected.
   *
   * @param expected in device pixels
   * @param shifts the shifts to try
   */
  Optional<Point> shiftOf(Rect expected, Rect shifts) {
    Point best = null;
    int bestScore = 0;
    for (int y = shifts.y(); y < shifts.y() + shifts.height(); y++) {
      for (int x = shifts.x(); x < shifts.x() + shifts.width(); x++) {
        int score =
            score(
                expected.x() + x * scale,
                expected.y() + y * scale,
                expected.width(),
                expected.height());
        if (score > bestScore) {
          bestScore = score;
          best = new Point(x, y);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Zero unless each side is there. */
  private int score(double left, double top, int width, int height) {
    int total = 0;
    double half = scale / 2;
    for (int side = 0; side < 4; side++) {
      int contrast =
          switch (side) {
            case 0 -> side(left, top + half, width, true);
            case 1 -> side(left, top + height - half, width, true);
            case 2 -> side(top, left + half, height, false);
            default -> side(top, left + width - half, height, false);
          };
      if (contrast == 0) {
        return 0;
      }
      total += contrast;
    }
    return total;
  }

  /** Zero unless most of it stands out. An arrow or a submenu may hide the rest. */
  private int side(double start, double across, int length, boolean horizontal) {
    double corner = Math.min(CORNER * scale, length / 4.0);
    int total = 0;
    int seen = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      double along = start + corner + (length - 2 * corner) * (sample + 0.5) / SAMPLES;
      int middle = pixel(along, across, horizontal);
      int contrast =
          difference(middle, pixel(along, across - scale, horizontal))
              + difference(middle, pixel(along, across + scale, horizontal));
      total += contrast;
      seen += contrast >= LEAST_CONTRAST ? 1 : 0;
    }
    return 2 * seen >= SAMPLES ? total : 0;
  }

  /** Beyond the picture, which ends with the screen, all is 0. */
  private int pixel(double along, double across, boolean horizontal) {
    int x = (int) Math.floor(horizontal ? along : across) - area.x();
    int y = (int) Math.floor(horizontal ? across : along) - area.y();
    return x < 0 || y < 0 || x >= area.width() || y >= area.height()
        ? 0
        : pixels[y * area.width() + x];
  }

  private static int difference(int a, int b) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      sum += Math.abs(((a >> shift) & 0xFF) - ((b >> shift) & 0xFF));
    }
    return Math.min(sum, MOST_CONTRAST);
  }
}
