package dev.axle.desktop.internal.trace;

import dev.axle.model.Rect;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A screenshot stored as runs of one colour. That is much cheaper than PNG, and most traces are
 * never saved.
 */
final class RunLengthImage {
  private static final int MARGIN = 16;

  private final int width;
  private final int height;
  private final int[] colourThenLength;
  private final List<Rect> covered;

  RunLengthImage(BufferedImage screen, List<Rect> covered) {
    this.width = screen.getWidth();
    this.height = screen.getHeight();
    this.covered = covered;
    int[] pixels =
        screen.getType() == BufferedImage.TYPE_INT_RGB
            ? pixelsOf(screen)
            : screen.getRGB(0, 0, width, height, null, 0, width);
    IntStream.Builder runs = IntStream.builder();
    int start = 0;
    for (int i = 1; i <= pixels.length; i++) {
      if (i == pixels.length || pixels[i] != pixels[start]) {
        runs.add(pixels[start]).add(i - start);
        start = i;
      }
    }
    colourThenLength = runs.build().toArray();
  }

  long bytes() {
    return (long) colourThenLength.length * Integer.BYTES;
  }

  /** The part of the screen that is not bare background, with a margin. */
  Rect area() {
    Rectangle used = new Rectangle(0, 0, -1, -1);
    int background = colourThenLength[colourThenLength.length - 2];
    int position = 0;
    for (int i = 0; i < colourThenLength.length; i += 2) {
      int last = position + colourThenLength[i + 1] - 1;
      if (colourThenLength[i] != background) {
        boolean wraps = position / width != last / width;
        used.add(wraps ? 0 : position % width, position / width);
        used.add(wraps ? width : last % width, last / width);
      }
      position = last + 1;
    }
    Rect screen = new Rect(0, 0, width, height);
    return used.width < 0
        ? screen
        : screen.intersection(
            new Rect(
                used.x - MARGIN,
                used.y - MARGIN,
                used.width + 2 * MARGIN,
                used.height + 2 * MARGIN));
  }

  BufferedImage toImage(Rect area) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int[] pixels = pixelsOf(image);
    int position = 0;
    for (int i = 0; i < colourThenLength.length; i += 2) {
      Arrays.fill(pixels, position, position + colourThenLength[i + 1], colourThenLength[i]);
      position += colourThenLength[i + 1];
    }
    for (Rect frame : covered) {
      Rect visible = frame.intersection(area);
      for (int y = visible.y(); !visible.isEmpty() && y < visible.y() + visible.height(); y++) {
        Arrays.fill(pixels, y * width + visible.x(), y * width + visible.x() + visible.width(), 0);
      }
    }
    return image.getSubimage(area.x(), area.y(), area.width(), area.height());
  }

  private static int[] pixelsOf(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }
}
