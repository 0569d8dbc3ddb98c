package dev.axle.model;

/** A width and a height in device pixels. */
public record Size(int width, int height) {
  @Override
  public String toString() {
    return width + "x" + height;
  }
}
