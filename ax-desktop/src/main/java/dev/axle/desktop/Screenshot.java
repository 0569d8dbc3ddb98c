package dev.axle.desktop;

import dev.axle.desktop.internal.trace.PngEncoder;
import dev.axle.model.AxleException;
import dev.axle.model.Rect;
import dev.axle.model.internal.TextFiles;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;

/** The pixels of a part of the screen at one moment. */
public final class Screenshot {
  private final Rect area;
  private final BufferedImage pixels;

  Screenshot(Rect area, BufferedImage pixels) {
    this.area = area;
    this.pixels = pixels;
  }

  /** The part of the screen that it shows. */
  public Rect area() {
    return area;
  }

  /** A copy of its pixels. */
  public BufferedImage toImage() {
    return new BufferedImage(
        pixels.getColorModel(), pixels.copyData(null), pixels.isAlphaPremultiplied(), null);
  }

  boolean hasPixelsOf(Screenshot other) {
    return area.equals(other.area) && Arrays.equals(colours(), other.colours());
  }

  private int[] colours() {
    return pixels.getRGB(0, 0, pixels.getWidth(), pixels.getHeight(), null, 0, pixels.getWidth());
  }

  /** It as a PNG file's bytes. */
  public byte[] toPng() {
    return PngEncoder.of(pixels);
  }

  /**
   * Writes it as a PNG file, making its folder if need be, and returns that file.
   *
   * @throws AxleException if the file cannot be written
   */
  public Path save(Path file) {
    return TextFiles.write(file, toPng());
  }
}
