package dev.axle.model.internal.backend;

import static dev.axle.model.ParameterizedAttribute.ATTRIBUTED_STRING_FOR_RANGE;
import static dev.axle.model.ParameterizedAttribute.BOUNDS_FOR_RANGE;
import static dev.axle.model.ParameterizedAttribute.LINE_FOR_INDEX;
import static dev.axle.model.ParameterizedAttribute.RANGE_FOR_LINE;
import static dev.axle.model.ParameterizedAttribute.STYLE_RANGE_FOR_INDEX;

import com.google.common.base.CharMatcher;
import dev.axle.model.ParameterizedAttribute;
import dev.axle.model.Point;
import dev.axle.model.TextRange;
import dev.axle.model.TextRun;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Computes the parameterized attributes of text from a {@link TextSource}, so that every back end
 * gives the same answers.
 *
 * <p>A line ends at a line feed, however it wraps on the screen. A character is a grapheme cluster,
 * such as a letter with its accents or a joined emoji.
 */
public final class TextAttributeReader {
  // Unlike Java 17's BreakIterator, \X knows emoji sequences.
  private static final Pattern GRAPHEME_CLUSTER = Pattern.compile("\\X");

  private TextAttributeReader() {}

  /**
   * Returns an attribute's value at a parameter. It is null if the parameter lies outside the text,
   * or if the source does not know what the attribute needs.
   */
  public static @Nullable Object read(
      TextSource source, ParameterizedAttribute<?, ?> attribute, Object parameter) {
    boolean needsStyles =
        attribute.equals(ATTRIBUTED_STRING_FOR_RANGE) || attribute.equals(STYLE_RANGE_FOR_INDEX);
    if (needsStyles && !source.reportsStyles()) {
      return null;
    }
    String string = source.string();
    if (parameter instanceof Point point) {
      Integer index = source.indexAt(point);
      return index == null ? null : characterAt(string, index);
    }
    if (parameter instanceof TextRange range) {
      if (range.end() > string.length()) {
        return null;
      }
      if (attribute.equals(BOUNDS_FOR_RANGE)) {
        return source.bounds(range);
      }
      return attribute.equals(ATTRIBUTED_STRING_FOR_RANGE)
          ? runs(source, range)
          : string.substring(range.start(), range.end());
    }
    if (!(parameter instanceof Integer number) || number < 0 || number > string.length()) {
      return null;
    }
    if (attribute.equals(RANGE_FOR_LINE)) {
      return line(string, number);
    }
    if (attribute.equals(LINE_FOR_INDEX)) {
      return CharMatcher.is('\n').countIn(string.substring(0, number));
    }
    return attribute.equals(STYLE_RANGE_FOR_INDEX)
        ? styleRange(source, number)
        : characterAt(string, number);
  }

  /** Returns the range of the character that holds an index, or null from the text's end on. */
  public static @Nullable TextRange characterAt(String string, int index) {
    // A cluster always ends after a line feed, so the scan can start at the line's start.
    Matcher character = GRAPHEME_CLUSTER.matcher(string);
    character.region(lineStart(string, index), string.length());
    while (character.find()) {
      if (character.end() > index) {
        return between(character.start(), character.end());
      }
    }
    return null;
  }

  /** Returns the range of the line that holds an index, with its line feed. */
  public static TextRange lineAt(String string, int index) {
    int lineFeed = string.indexOf('\n', index);
    return between(lineStart(string, index), lineFeed < 0 ? string.length() : lineFeed + 1);
  }

  private static int lineStart(String string, int index) {
    return string.lastIndexOf('\n', index - 1) + 1;
  }

  private static @Nullable TextRange line(String string, int number) {
    int start = 0;
    for (int i = 0; i < number; i++) {
      start = string.indexOf('\n', start) + 1;
      if (start == 0) {
        return null;
      }
    }
    return lineAt(string, start);
  }

  /** Joins runs of one style, because toolkits end a run at each line or where a tag once ended. */
  private static @Nullable TextRange styleRange(TextSource source, int index) {
    int length = source.string().length();
    if (index == length) {
      return null;
    }
    TextRun run = source.styleAt(index);
    int start = run.range().start();
    while (start > 0) {
      TextRun before = source.styleAt(start - 1);
      if (!before.style().equals(run.style())) {
        break;
      }
      start = before.range().start();
    }
    return between(start, styleEnd(source, run, length));
  }

  private static List<TextRun> runs(TextSource source, TextRange range) {
    List<TextRun> runs = new ArrayList<>();
    for (int start = range.start(); start < range.end(); ) {
      TextRun run = source.styleAt(start);
      int end = styleEnd(source, run, range.end());
      runs.add(
          new TextRun(between(start, end), source.string().substring(start, end), run.style()));
      start = end;
    }
    return runs;
  }

  /** Returns the index at which a run's style ends, or {@code limit} if that comes first. */
  private static int styleEnd(TextSource source, TextRun run, int limit) {
    int end = run.range().end();
    while (end < limit) {
      TextRun after = source.styleAt(end);
      if (!after.style().equals(run.style())) {
        break;
      }
      end = after.range().end();
    }
    return Math.min(end, limit);
  }

  private static TextRange between(int start, int end) {
    return new TextRange(start, end - start);
  }
}
