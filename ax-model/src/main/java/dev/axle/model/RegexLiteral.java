package dev.axle.model;

import dev.axle.model.internal.text.Texts;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Regular expressions as a selector writes them: {@code /source/flags}. */
final class RegexLiteral {
  static final String FLAG_LETTERS = "imsxdU";
  private static final int[] FLAGS = {
    Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE,
    Pattern.MULTILINE,
    Pattern.DOTALL,
    Pattern.COMMENTS,
    Pattern.UNIX_LINES,
    Pattern.UNICODE_CHARACTER_CLASS
  };
  private static final Pattern ESCAPE_OR_QUOTATION =
      Pattern.compile("\\\\Q(.*?)(?:\\\\E|\\z)|\\\\.|/", Pattern.DOTALL);

  private RegexLiteral() {}

  /** Throws {@code PatternSyntaxException} only for a fault of syntax. */
  static Pattern compile(String source, String letters) {
    try {
      return Pattern.compile(source, flags(letters));
    } catch (PatternSyntaxException e) {
      if (e.getDescription().startsWith("Stack overflow")) {
        throw new LimitException(
            "The regular expression %s has too many parts, or nests them too deeply. Shorten it."
                .formatted(Texts.shorten("/" + Texts.escapeControls(source) + "/")));
      }
      throw e;
    }
  }

  private static int flags(String letters) {
    int flags = 0;
    for (int i = 0; i < FLAGS.length; i++) {
      flags |= letters.indexOf(FLAG_LETTERS.charAt(i)) >= 0 ? FLAGS[i] : 0;
    }
    return flags;
  }

  /** The same expression in a form that prints on one line, between slashes, and parses back. */
  static Pattern canonical(Pattern pattern) {
    boolean literal = (pattern.flags() & Pattern.LITERAL) != 0;
    String source = literal ? Pattern.quote(pattern.pattern()) : pattern.pattern();
    String escaped =
        ESCAPE_OR_QUOTATION
            .matcher(Texts.compose(source))
            .replaceAll(
                part -> {
                  String quoted = part.group(1);
                  return Matcher.quoteReplacement(
                      quoted != null
                          ? quoted.replaceAll("[\\p{Punct} ]", "\\\\$0")
                          : escape(part.group()));
                });
    boolean spansLines = (pattern.flags() & Pattern.COMMENTS) != 0;
    String printable = spansLines ? escaped : Texts.escapeControls(escaped);
    String letters = letters(pattern);
    return printable.equals(pattern.pattern()) && flags(letters) == pattern.flags()
        ? pattern
        : compile(printable, letters);
  }

  static String print(Pattern canonical) {
    return "/" + canonical.pattern() + "/" + letters(canonical);
  }

  private static String escape(String part) {
    if (part.equals("/")) {
      return "\\/";
    }
    String character = part.substring(1);
    String printable = Texts.escapeControls(character);
    return printable.equals(character) ? part : printable;
  }

  private static String letters(Pattern pattern) {
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < FLAGS.length; i++) {
      if ((pattern.flags() & Integer.lowestOneBit(FLAGS[i])) != 0) {
        letters.append(FLAG_LETTERS.charAt(i));
      }
    }
    return letters.toString();
  }
}
