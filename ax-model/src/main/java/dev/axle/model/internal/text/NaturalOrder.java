package dev.axle.model.internal.text;

import java.util.Locale;
import java.util.regex.Pattern;

/** Orders texts as lists for people do: in any letter case, and with 9 before 10. */
public final class NaturalOrder {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

  private NaturalOrder() {}

  public static int compare(String one, String other) {
    return key(one).compareTo(key(other));
  }

  private static String key(String text) {
    return NUMBER
        .matcher(text.toLowerCase(Locale.ROOT))
        .replaceAll(number -> "0".repeat(18 - number.group().length()) + number.group());
  }
}
