package dev.axle.model.internal.text;

import com.google.common.base.Strings;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Says how two texts differ, where a reader who sees both would not notice. */
public final class Contrast {
  private static final int CONTEXT = 12;
  private static final int MOST_TITLES = 1_000;
  private static final int MOST_TRIED = 200;
  private static final int EASILY_SEEN = 40;

  private Contrast() {}

  /**
   * A remark to put after {@code actual}, such as {@code (character 3 is U+2019 RIGHT SINGLE
   * QUOTATION MARK, not U+0027 APOSTROPHE)}, with a space before it. It is empty if the texts are
   * equal, or plainly differ.
   */
  public static String remark(String actual, String wanted) {
    return remark(actual, wanted, 0);
  }

  /** Like {@link #remark}, for texts that are printed whole, one above the other. */
  public static String remarkOnLine(String actual, String wanted) {
    int at = Strings.commonPrefix(actual, wanted).length();
    return mayLookAlike(actual, wanted, at) ? remark(actual, wanted) : "";
  }

  /**
   * A sentence to put after a list of titles, if one may be taken for the wanted one; else empty.
   */
  public static String hint(String wanted, Collection<String> titles) {
    String plain = Texts.asRead(wanted);
    return titles.stream()
        .limit(MOST_TITLES)
        .map(Texts::asRead)
        .filter(title -> !remark(title, plain).isEmpty())
        .min(Comparator.comparingDouble(title -> Names.difference(title, plain)))
        .map(title -> " %s differs%s.".formatted(Texts.quoteBriefly(title), remark(title, plain)))
        .orElse("");
  }

  /**
   * Remarks on the stretch of {@code actual} that is most like a part, and starts by that index.
   */
  public static String remarkOnPart(String actual, String part, int latestStart) {
    int best = 0;
    int mostAlike = 0;
    for (int start = 0; start <= Math.min(latestStart, MOST_TRIED); start++) {
      int alike = 0;
      for (int i = 0;
          i < Math.min(MOST_TRIED, Math.min(part.length(), actual.length() - start));
          i++) {
        alike += actual.charAt(start + i) == part.charAt(i) ? 1 : 0;
      }
      if (alike > mostAlike) {
        mostAlike = alike;
        best = start;
      }
    }
    String stretch = actual.substring(best, Math.min(actual.length(), best + part.length()));
    return mostAlike == 0 ? "" : remark(stretch, part, actual.codePointCount(0, best));
  }

  private static String remark(String actual, String wanted, int skipped) {
    if (actual.equals(wanted)) {
      return "";
    }
    int at = Strings.commonPrefix(actual, wanted).length();
    int alike = actual.codePointCount(0, at);
    int position = skipped + alike + 1;
    if (mayLookAlike(actual, wanted, at)) {
      return " (character %s is %s, not %s)"
          .formatted(position, name(characterAt(actual, at)), name(characterAt(wanted, at)));
    }
    return alike >= EASILY_SEEN
        ? " (at character %s it has %s, not %s)"
            .formatted(position, around(actual, at), around(wanted, at))
        : "";
  }

  private static int characterAt(String text, int index) {
    return index < text.length() ? text.codePointAt(index) : -1;
  }

  private static boolean mayLookAlike(String actual, String wanted, int at) {
    int found = characterAt(actual, at);
    int missed = characterAt(wanted, at);
    if (isInvisible(found) || isInvisible(missed)) {
      return true;
    }
    if (found < 0 || missed < 0) {
      return found == ' ' || missed == ' ';
    }
    if (found < 0x80 && missed < 0x80) {
      boolean isOneSpaceMore =
          at > 0 && actual.charAt(at - 1) == ' ' && Math.min(found, missed) == ' ';
      return isOneSpaceMore || areBothIn("Il1|", found, missed) || areBothIn("O0", found, missed);
    }
    // No table lists all twins, so any other character counts where the texts are near.
    boolean areOtherWords =
        Character.isLetter(found)
            && Character.isLetter(missed)
            && Character.UnicodeScript.of(found) == Character.UnicodeScript.of(missed)
            && Names.difference(compatible(actual), compatible(wanted)) > 0.5;
    return !areOtherWords
        && (actual.length() == wanted.length()
            || Names.difference(compatible(actual), compatible(wanted)) <= 0.5);
  }

  private static boolean areBothIn(String twins, int one, int other) {
    return twins.indexOf(one) >= 0 && twins.indexOf(other) >= 0;
  }

  private static boolean isInvisible(int c) {
    return c >= 0x80
        && switch (Character.getType(c)) {
          case Character.FORMAT,
              Character.SPACE_SEPARATOR,
              Character.NON_SPACING_MARK,
              Character.PRIVATE_USE,
              Character.UNASSIGNED ->
              true;
          // The fillers of Hangul and Braille, and the sign for an embedded object.
          default -> "\u115f\u1160\u3164\uffa0\u2800\ufffc".indexOf(c) >= 0;
        };
  }

  private static String compatible(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC);
  }

  private static String name(int c) {
    return c < 0
        ? "the end"
        : String.format(Locale.ROOT, "U+%04X %s", c, Strings.nullToEmpty(Character.getName(c)))
            .strip();
  }

  private static String around(String text, int at) {
    int start = text.offsetByCodePoints(at, -CONTEXT);
    int after = text.codePointCount(at, text.length());
    int end = text.offsetByCodePoints(at, Math.min(CONTEXT, after));
    return Texts.quote("…" + text.substring(start, end) + (after > CONTEXT ? "…" : ""));
  }
}
