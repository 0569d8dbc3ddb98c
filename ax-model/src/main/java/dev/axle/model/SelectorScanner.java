package dev.axle.model;

import dev.axle.model.internal.text.Texts;
import java.util.HexFormat;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Reads the words, strings and regular expressions of a selector, and points at faults. */
final class SelectorScanner {
  private static final int CONTEXT_SHOWN = 40;

  private final String text;
  private int position;

  SelectorScanner(String text) {
    this.text = text;
  }

  int position() {
    return position;
  }

  boolean atEnd() {
    return position == text.length();
  }

  boolean sees(String token) {
    return text.startsWith(token, position);
  }

  boolean seesQuote() {
    return sees("\"") || sees("'");
  }

  boolean accept(String token) {
    boolean seen = sees(token);
    position += seen ? token.length() : 0;
    return seen;
  }

  void expect(String token) {
    skipSpace();
    if (!accept(token)) {
      throw fault("Expected " + token, position);
    }
  }

  boolean skipSpace() {
    return !takeWhile(Character::isWhitespace).isEmpty();
  }

  String takeWhile(IntPredicate wanted) {
    int start = position;
    while (!atEnd() && wanted.test(text.codePointAt(position))) {
      position += Character.charCount(text.codePointAt(position));
    }
    return text.substring(start, position);
  }

  String string() {
    int start = position;
    String quote = String.valueOf(text.charAt(position++));
    StringBuilder value = new StringBuilder();
    while (!accept(quote)) {
      char c = next("This string has no closing " + quote, start);
      value.append(c == '\\' ? escaped(start) : c);
    }
    return value.toString();
  }

  Pattern regex() {
    int start = position++;
    String unclosed = "This regular expression has no closing /";
    while (!sees("/")) {
      if (next(unclosed, start) == '\\') {
        next(unclosed, start);
      }
    }
    String source = text.substring(start + 1, position++);
    String flags = takeWhile(c -> RegexLiteral.FLAG_LETTERS.indexOf(c) >= 0);
    try {
      return RegexLiteral.canonical(RegexLiteral.compile(source, flags));
    } catch (PatternSyntaxException e) {
      throw fault(
          "Bad regular expression: " + Texts.shorten(Texts.escapeControls(e.getDescription())),
          start + 1 + Math.max(0, Math.min(e.getIndex(), source.length())));
    }
  }

  SyntaxException fault(String cause, int at) {
    String before = Texts.escapeControls(text.substring(Math.max(0, at - CONTEXT_SHOWN), at));
    String after =
        Texts.escapeControls(text.substring(at, Math.min(text.length(), at + CONTEXT_SHOWN)));
    return new SyntaxException(
        "Bad selector at position %s. %s\n  %s%s\n  %s^"
            .formatted(at, cause, before, after, " ".repeat(before.length())),
        at);
  }

  private char next(String causeAtEnd, int start) {
    if (atEnd()) {
      throw fault(causeAtEnd, start);
    }
    return text.charAt(position++);
  }

  private char escaped(int stringStart) {
    int backslash = position - 1;
    char c = next("This string ends in a backslash", stringStart);
    return switch (c) {
      case '\\', '"', '\'' -> c;
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'u' -> {
        String digits = text.substring(position, Math.min(text.length(), position + 4));
        if (digits.length() < 4 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
          throw fault("Expected four hexadecimal digits", position);
        }
        position += 4;
        yield (char) HexFormat.fromHexDigits(digits);
      }
      default -> throw fault("Unknown escape. Write a backslash as \\\\", backslash);
    };
  }
}
