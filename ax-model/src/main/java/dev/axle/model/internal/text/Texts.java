package dev.axle.model.internal.text;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HexFormat;

/** Text from users and applications, made ready to compare or to show. */
public final class Texts {
  private static final CharMatcher DIRECTION_MARKS =
      CharMatcher.anyOf("\u061c\u200e\u200f")
          .or(CharMatcher.inRange('\u202a', '\u202e'))
          .or(CharMatcher.inRange('\u2066', '\u2069'));
  private static final int LONGEST_SHOWN = 80;

  private Texts() {}

  /** Normal form C, without direction marks and outer white space. */
  public static String normalize(String text) {
    return CharMatcher.whitespace().trimFrom(compose(text));
  }

  /** The same with its outer white space, which counts in a part of a text. */
  public static String compose(String text) {
    return CharMatcher.ascii().matchesAllOf(text)
        ? text
        : Normalizer.normalize(DIRECTION_MARKS.removeFrom(text), Normalizer.Form.NFC);
  }

  /** One line in double quotes, as a selector reads it, with nothing that a terminal would obey. */
  public static String quote(String text) {
    return '"' + escapeControls(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** The same, cut short for a message. */
  public static String quoteBriefly(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_SHOWN
        ? quote(text)
        : quote(text.substring(0, text.offsetByCodePoints(0, LONGEST_SHOWN)) + "…");
  }

  /** Writes control characters, direction marks and lone surrogates as backslash escapes. */
  public static String escapeControls(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '\n' -> escaped.append("\\n");
                case '\r' -> escaped.append("\\r");
                case '\t' -> escaped.append("\\t");
                default -> {
                  if (isUnprintable(c)) {
                    escaped.append("\\u").append(HexFormat.of().toHexDigits((char) c));
                  } else {
                    escaped.appendCodePoint(c);
                  }
                }
              }
            });
    return escaped.toString();
  }

  /** A number as people write it: {@code 3}, not {@code 3.0}. */
  public static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  private static boolean isUnprintable(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> Character.isBmpCodePoint(c) && DIRECTION_MARKS.matches((char) c);
    };
  }
}
