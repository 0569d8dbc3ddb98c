package dev.axle.internal.linux.window;

import dev.axle.internal.linux.window.CompositorWindows.Output;
import dev.axle.model.NoDesktopException;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Size;
import java.util.List;

/**
 * Converts between a compositor's layout and the screen. The screen starts at the layout's top left
 * corner, and has as many pixels to a unit as the output with the largest scale.
 */
public final class OutputLayout {
  private final List<Output> outputs;
  private final int left;
  private final int top;
  private final double scale;

  /** Throws {@link NoDesktopException} if there is no output. */
  public OutputLayout(List<Output> outputs) {
    if (outputs.isEmpty()) {
      throw new NoDesktopException("The compositor has no monitor that is turned on.");
    }
    this.outputs = List.copyOf(outputs);
    left = outputs.stream().mapToInt(each -> each.logical().x()).min().orElseThrow();
    top = outputs.stream().mapToInt(each -> each.logical().y()).min().orElseThrow();
    scale = outputs.stream().mapToDouble(Output::scale).max().orElseThrow();
  }

  /** The screen's pixels for each unit of the layout. */
  public double scale() {
    return scale;
  }

  /** The area of the screen that each output shows. */
  public List<Rect> monitors() {
    return outputs.stream().map(each -> toScreen(each.logical())).toList();
  }

  public Size screenSize() {
    List<Rect> areas = monitors();
    return new Size(
        areas.stream().mapToInt(each -> each.x() + each.width()).max().orElseThrow(),
        areas.stream().mapToInt(each -> each.y() + each.height()).max().orElseThrow());
  }

  public Rect toScreen(Rect logical) {
    return toScreen(logical.x(), logical.y(), logical.width(), logical.height());
  }

  /** The size is rounded by itself, so that it stays the same wherever a window goes. */
  public Rect toScreen(double x, double y, double width, double height) {
    return new Rect(pixels(x - left), pixels(y - top), pixels(width), pixels(height));
  }

  /** The layout's x of a point on the screen. */
  public double layoutX(Point point) {
    return left + point.x() / scale;
  }

  /** The layout's y of a point on the screen. */
  public double layoutY(Point point) {
    return top + point.y() / scale;
  }

  private int pixels(double units) {
    return (int) Math.round(units * scale);
  }
}
