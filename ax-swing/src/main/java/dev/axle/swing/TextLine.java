package dev.axle.swing;

import static com.google.common.base.Preconditions.checkArgument;

import java.awt.Rectangle;

/**
 * One line of text that a component paints.
 *
 * @param frame where it is, in the component's coordinates
 */
public record TextLine(String text, Rectangle frame) {
  /** Throws {@code IllegalArgumentException} if the text holds a line end. */
  public TextLine {
    checkArgument(
        text.indexOf('\n') < 0, "A line holds no line end. Give each line a TextLine of its own.");
    frame = new Rectangle(frame);
  }
}
