package dev.axle.model.internal.backend;

import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.TextRange;
import dev.axle.model.TextRun;
import org.jspecify.annotations.Nullable;

/**
 * An element's text, with the facts about it that only its toolkit knows. A back end implements
 * this, and {@link TextAttributeReader} computes lines, characters and style ranges from it.
 *
 * <p>Indexes and ranges count UTF-16 units. Points and rectangles are on the screen.
 */
public interface TextSource {
  /** Returns the whole text. It must be cheap to call again, and give the same text again. */
  String string();

  /**
   * Returns the rectangle that a range covers, or null if the toolkit does not know it. The range
   * lies within the text. An empty range has a rectangle of no width.
   */
  @Nullable Rect bounds(TextRange range);

  /** Returns an index within the character at a point, or null if no character is there. */
  @Nullable Integer indexAt(Point point);

  /** Returns whether {@link #styleAt} may be called. */
  default boolean reportsStyles() {
    return true;
  }

  /**
   * Returns a run of one style that holds an index, which is less than the text's length. The run
   * lies within the text. It need not be the longest such run.
   */
  TextRun styleAt(int index);
}
