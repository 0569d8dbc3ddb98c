package dev.axle.model.internal.search;

import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Match;
import dev.axle.model.Role;
import dev.axle.model.internal.text.Contrast;
import dev.axle.model.internal.text.Texts;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tests an element's attribute as its user reads it. A title passes in any of its {@linkplain
 * Captions readings}. What a field holds is data, in which each kind of space is itself.
 */
public final class AsRead {
  private static final Pattern ONLY_WORDS = Pattern.compile("\\^?([^\\\\\\[(){.*+?|^$]++)\\$?");

  private AsRead() {}

  /** Whether {@link #passes} may differ from {@link Match#testExactly} for some role. */
  static boolean needsRole(Match match, Attribute<?> attribute, @Nullable Object value) {
    return value instanceof String text
        && (Texts.hasOddSpaces(text)
            || (match.operand() instanceof String wanted && Texts.hasOddSpaces(wanted))
            || (isCaption(attribute) && Captions.mayHaveMarks(text)));
  }

  /** Whether that value, of an element with that role, passes. */
  public static boolean passes(
      Match match, Role role, Attribute<?> attribute, @Nullable Object value) {
    if (isCaption(attribute)) {
      Object text = value instanceof Element label ? label.text() : value;
      return match.test(text instanceof String title ? readings(role, attribute, title) : text);
    }
    return (isContent(attribute) && isField(role)) ? match.testExactly(value) : match.test(value);
  }

  /** The texts that an attribute with that value answers to, in an element with that role. */
  public static List<String> readings(Role role, Attribute<?> attribute, String value) {
    return isCaption(attribute)
        ? Captions.readings(attribute.equals(Attribute.TITLE) ? role : Role.STATIC_TEXT, value)
        : List.of(value);
  }

  /** A remark for a value that failed, if it looks as though it should have passed. */
  public static String contrast(Match match, @Nullable Object value) {
    if (value instanceof String given && match.operand() instanceof Pattern pattern) {
      Matcher words = ONLY_WORDS.matcher(pattern.pattern());
      return match.operator() == Match.Operator.EQUAL && words.matches()
          ? contrast(Match.contains(words.group(1)), given)
          : "";
    }
    if (!(value instanceof String given) || !(match.operand() instanceof String operand)) {
      return "";
    }
    // Spaces of other kinds are the cause only if nothing else differs.
    boolean onlySpaces = match.test(given);
    String actual = onlySpaces ? Texts.normalize(given) : Texts.asRead(given);
    String wanted = Texts.compose(onlySpaces ? operand : Texts.plainSpaces(operand));
    return switch (match.operator()) {
      case EQUAL -> Contrast.remark(actual, Texts.normalize(wanted));
      case STARTS_WITH -> Contrast.remarkOnPart(actual, wanted, 0);
      case CONTAINS, ENDS_WITH -> Contrast.remarkOnPart(actual, wanted, actual.length());
      default -> "";
    };
  }

  private static boolean isCaption(Attribute<?> attribute) {
    return attribute.equals(Attribute.TITLE) || attribute.equals(Attribute.TITLE_UI_ELEMENT);
  }

  /** Whether it gives a field's text, or a part of it. */
  public static boolean isContent(Attribute<?> attribute) {
    return attribute.equals(Attribute.VALUE)
        || attribute.equals(Attribute.SELECTED_TEXT)
        || attribute.parameterized().isPresent();
  }

  private static boolean isField(Role role) {
    return role.isA(Role.TEXT_FIELD) || role.isA(Role.TEXT_AREA);
  }
}
