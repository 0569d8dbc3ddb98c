package dev.axle.internal.linux.tree;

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

/** The parameterized attributes of text. A line ends at a line feed, so wrapping changes none. */
final class TextQueries {

  private TextQueries() {}

  static @Nullable Object read(
      Text text, ParameterizedAttribute<?, ?> attribute, Object parameter) {
    boolean ofStyle =
        attribute.equals(ATTRIBUTED_STRING_FOR_RANGE) || attribute.equals(STYLE_RANGE_FOR_INDEX);
    if (ofStyle && !text.tellsStyles()) {
      return null;
    }
    String string = text.string();
    if (parameter instanceof Point point) {
      Integer index = text.indexAt(point);
      return index == null ? null : characterAt(string, index);
    }
    if (parameter instanceof TextRange range) {
      if (range.end() > string.length()) {
        return null;
      }
      if (attribute.equals(BOUNDS_FOR_RANGE)) {
        return text.bounds(range);
      }
      return attribute.equals(ATTRIBUTED_STRING_FOR_RANGE)
          ? runs(text, range)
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
        ? styleRange(text, number)
        : characterAt(string, number);
  }

  private static @Nullable TextRange line(String string, int line) {
    int start = 0;
    for (int i = 0; i < line; i++) {
      start = string.indexOf('\n', start) + 1;
      if (start == 0) {
        return null;
      }
    }
    int lineFeed = string.indexOf('\n', start);
    return new TextRange(start, (lineFeed < 0 ? string.length() : lineFeed + 1) - start);
  }

  private static @Nullable TextRange characterAt(String string, int index) {
    // Unlike Java 17's BreakIterator, \X knows emoji sequences.
    Matcher character = Pattern.compile("\\X").matcher(string);
    character.region(string.lastIndexOf('\n', index - 1) + 1, string.length());
    while (character.find()) {
      if (character.end() > index) {
        return new TextRange(character.start(), character.end() - character.start());
      }
    }
    return null;
  }

  /** Toolkits end a run at each line, or wherever a tag once ended. */
  private static @Nullable TextRange styleRange(Text text, int index) {
    int length = text.string().length();
    if (index == length) {
      return null;
    }
    TextRun run = text.styleAt(index);
    int start = run.range().start();
    int end = run.range().end();
    while (start > 0 && text.styleAt(start - 1).style().equals(run.style())) {
      start = text.styleAt(start - 1).range().start();
    }
    while (end < length && text.styleAt(end).style().equals(run.style())) {
      end = text.styleAt(end).range().end();
    }
    return new TextRange(start, end - start);
  }

  private static List<TextRun> runs(Text text, TextRange range) {
    List<TextRun> runs = new ArrayList<>();
    for (int at = range.start(); at < range.end(); ) {
      TextRun run = text.styleAt(at);
      int start = at;
      if (!runs.isEmpty() && runs.get(runs.size() - 1).style().equals(run.style())) {
        start = runs.remove(runs.size() - 1).range().start();
      }
      at = Math.min(run.range().end(), range.end());
      runs.add(
          new TextRun(
              new TextRange(start, at - start), text.string().substring(start, at), run.style()));
    }
    return runs;
  }
}
