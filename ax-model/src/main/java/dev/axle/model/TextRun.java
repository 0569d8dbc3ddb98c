package dev.axle.model;

import com.google.common.collect.ImmutableSortedMap;
import java.util.Map;

/**
 * A stretch of text in one style.
 *
 * @param style what the toolkit tells of {@code font_family}, {@code font_size} (points), {@code
 *     bold}, {@code italic}, {@code underline}, {@code strikethrough} (each {@code true} or
 *     absent), {@code color} and {@code background_color} ({@code #rrggbb}); and its own keys
 */
public record TextRun(TextRange range, String text, Map<String, String> style) {
  /** Copies the style. */
  public TextRun {
    style = ImmutableSortedMap.copyOf(style);
  }
}
