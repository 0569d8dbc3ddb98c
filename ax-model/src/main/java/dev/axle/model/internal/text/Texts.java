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
  private static final CharMatcher ODD_SPACES =
      CharMatcher.anyOf("\u00a0\u1680\u202f\u205f\u3000")
          .or(CharMatcher.inRange('\u2000', '\u200a'));

  /**
   * These only say where a line may break. The joiners are not here, as they change what is drawn.
   */
  private static final CharMatcher BREAK_HINTS = CharMatcher.anyOf("\u00ad\u200b\u2060\ufeff");

  private static final int LONGEST_SHOWN = 80;
  private static final int LONGEST_SELECTOR = 300;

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

  /** With a plain space for each other kind, and without soft hyphens and spaces of no width. */
  public static String plainSpaces(String text) {
    return hasOddSpaces(text) ? ODD_SPACES.replaceFrom(BREAK_HINTS.removeFrom(text), ' ') : text;
  }

  /** Whether {@link #plainSpaces} would change it. */
  public static boolean hasOddSpaces(String text) {
    return !CharMatcher.ascii().matchesAllOf(text)
        && (ODD_SPACES.matchesAnyOf(text) || BREAK_HINTS.matchesAnyOf(text));
  }

  /** What two texts share that a user reads alike. */
  public static String asRead(String text) {
    return normalize(plainSpaces(text));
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

  /** A selector, a pattern or a word for a message: whole, or the start of a huge one. */
  public static String shorten(Object printed) {
    String text = printed.toString();
    if (text.codePointCount(0, text.length()) <= LONGEST_SELECTOR) {
      return text;
    }

    return text.substring(0, text.offsetByCodePoints(0, 2 * LONGEST_SHOWN)) + "…";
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
