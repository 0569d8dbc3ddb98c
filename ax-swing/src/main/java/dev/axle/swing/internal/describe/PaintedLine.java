package dev.axle.swing.internal.describe;

import java.awt.Rectangle;

/** A painted line of text, and where it is in its component. */
public record PaintedLine(String text, Rectangle frame) {}
