package dev.axle.model.internal.text;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.regex.Pattern;

/** Tells whether a field that formats its value shows the one that it was given. */
public final class FormattedValues {
  private static final Pattern PLAIN_NUMBER = Pattern.compile("-?(0|[1-9]\\d*+)(\\.\\d++)?");
  private static final Pattern DIGIT_GROUPS = Pattern.compile("\\d++([-/.: ]++\\d++)++");
  private static final Pattern LEADING_ZEROS = Pattern.compile("(?<!\\d)0+(?=\\d)");
  private static final Pattern UNITS = Pattern.compile("[\\p{Sc}%\\p{Z}'’]");
  private static final int LONGEST = 100;

  private FormattedValues() {}

  /** True also for {@code 1,234.50} after {@code 1234.5}, and {@code 08:05} after {@code 8:05}. */
  public static boolean shows(String shown, String given) {
    if (shown.equals(given)) {
      return true;
    }
    if (shown.length() > LONGEST) {
      return false;
    }
    if (PLAIN_NUMBER.matcher(given).matches()) {
      String bare = UNITS.matcher(Texts.normalize(shown)).replaceAll("").replace('−', '-');
      return spells(bare, '.', ',', given) || spells(bare, ',', '.', given);
    }
    return shown.length() > given.length()
        && DIGIT_GROUPS.matcher(given).matches()
        && withoutPadding(shown).equals(withoutPadding(given));
  }

  private static boolean spells(String shown, char point, char grouping, String number) {
    List<String> parts = Splitter.on(point).splitToList(shown);
    List<String> groups = Splitter.on(grouping).splitToList(parts.get(0));
    boolean grouped = groups.size() == 1 || groups.get(groups.size() - 1).length() == 3;
    String plain = String.join("", groups) + (parts.size() == 2 ? "." + parts.get(1) : "");
    return parts.size() <= 2
        && grouped
        && plain.length() >= number.length()
        && withoutEmptyFraction(plain).equals(withoutEmptyFraction(number));
  }

  private static String withoutEmptyFraction(String number) {
    return number.indexOf('.') < 0
        ? number
        : CharMatcher.is('.').trimTrailingFrom(CharMatcher.is('0').trimTrailingFrom(number));
  }

  private static String withoutPadding(String groups) {
    return LEADING_ZEROS.matcher(groups).replaceAll("");
  }
}
