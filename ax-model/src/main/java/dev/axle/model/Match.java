package dev.axle.model;

import static com.google.common.base.Preconditions.checkArgument;

import dev.axle.model.internal.text.KotlinRegex;
import dev.axle.model.internal.text.Texts;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A test of one attribute's value. Text is compared in Unicode normal form C, without direction
 * marks and outer white space. Every kind of space equals a plain one, and soft hyphens and spaces
 * of no width do not count. A missing value passes no test.
 */
public final class Match {
  /** How a value is compared with the operand. */
  public enum Operator {
    /** See {@link Match#equalTo}. */
    EQUAL("="),
    /** See {@link Match#notEqualTo}. */
    NOT_EQUAL("!="),
    /** See {@link Match#contains}. */
    CONTAINS("*="),
    /** See {@link Match#startsWith}. */
    STARTS_WITH("^="),
    /** See {@link Match#endsWith}. */
    ENDS_WITH("$="),
    /** See {@link Match#atLeast}. */
    AT_LEAST(">="),
    /** See {@link Match#atMost}. */
    AT_MOST("<="),
    /** See {@link Match#greaterThan}. */
    GREATER_THAN(">"),
    /** See {@link Match#lessThan}. */
    LESS_THAN("<");

    final String symbol;

    Operator(String symbol) {
      this.symbol = symbol;
    }
  }

  private final Operator operator;
  private final Object operand;
  private final String exactText;
  private final String plainText;
  private final @Nullable BoundedPattern pattern;

  Match(Operator operator, Object operand) {
    checkArgument(
        !(operand instanceof Double number) || Double.isFinite(number),
        "Compare with a finite number, not %s",
        operand);
    this.operator = operator;
    this.operand = operand.equals(-0.0) ? 0.0 : operand;
    String text = ValueFormat.format(operand);
    boolean whole = isWhole();
    this.exactText = whole ? Texts.normalize(text) : Texts.compose(text);
    this.plainText = whole ? Texts.asRead(text) : Texts.compose(Texts.plainSpaces(text));
    this.pattern = operand instanceof Pattern given ? new BoundedPattern(given) : null;
  }

  /**
   * Passes a value equal to {@code expected}; or, if that is a {@code Pattern}, text in which it is
   * found. A number also equals text that spells it, and a role equals its subroles.
   */
  public static Match equalTo(Object expected) {
    return new Match(Operator.EQUAL, operand(expected));
  }

  /** Passes any value that {@link #equalTo} would not. */
  public static Match notEqualTo(Object unwanted) {
    return new Match(Operator.NOT_EQUAL, operand(unwanted));
  }

  /** Passes text that holds {@code part}. */
  public static Match contains(String part) {
    return new Match(Operator.CONTAINS, part);
  }

  /** Passes text that starts with {@code prefix}. */
  public static Match startsWith(String prefix) {
    return new Match(Operator.STARTS_WITH, prefix);
  }

  /** Passes text that ends with {@code suffix}. */
  public static Match endsWith(String suffix) {
    return new Match(Operator.ENDS_WITH, suffix);
  }

  /** Passes numbers from {@code bound} up. */
  public static Match atLeast(double bound) {
    return new Match(Operator.AT_LEAST, bound);
  }

  /** Passes numbers up to {@code bound}. */
  public static Match atMost(double bound) {
    return new Match(Operator.AT_MOST, bound);
  }

  /** Passes numbers above {@code bound}. */
  public static Match greaterThan(double bound) {
    return new Match(Operator.GREATER_THAN, bound);
  }

  /** Passes numbers below {@code bound}. */
  public static Match lessThan(double bound) {
    return new Match(Operator.LESS_THAN, bound);
  }

  /** How it compares. */
  public Operator operator() {
    return operator;
  }

  /**
   * What it compares with: a {@code String}, {@code Double}, {@code Boolean} or {@code Pattern}.
   */
  public Object operand() {
    return operand;
  }

  /**
   * Whether {@code value} passes. An element stands for its {@linkplain Element#text text}.
   *
   * @throws LimitException if a pattern is still running at the timeout of the locator that uses
   *     it, or after 10 s without one
   */
  public boolean test(@Nullable Object value) {
    return passes(value, false);
  }

  /**
   * Whether {@code value} passes when each kind of space equals only itself, and soft hyphens
   * count. The text in a field is tested in this way. In all else it is like {@link #test}.
   */
  public boolean testExactly(@Nullable Object value) {
    return passes(value, true);
  }

  private boolean passes(@Nullable Object value, boolean exactly) {
    if (value == null) {
      return false;
    }
    if (value instanceof Element element) {
      return passes(element.text(), exactly);
    }
    if (value instanceof List<?> items) {
      return operator == Operator.NOT_EQUAL
          ? items.stream().allMatch(item -> passes(item, exactly))
          : items.stream().anyMatch(item -> passes(item, exactly));
    }
    return switch (operator) {
      case EQUAL -> isEqual(value, exactly);
      case NOT_EQUAL -> !isEqual(value, exactly);
      case CONTAINS -> compares(value, exactly, String::contains);
      case STARTS_WITH -> compares(value, exactly, String::startsWith);
      case ENDS_WITH -> compares(value, exactly, String::endsWith);
      case AT_LEAST -> number(value) >= number(operand);
      case AT_MOST -> number(value) <= number(operand);
      case GREATER_THAN -> number(value) > number(operand);
      case LESS_THAN -> number(value) < number(operand);
    };
  }

  private boolean isEqual(Object value, boolean exactly) {
    if (pattern != null) {
      String text = text(value);
      return pattern.isFoundIn(text)
          || (!exactly && Texts.hasOddSpaces(text) && pattern.isFoundIn(Texts.asRead(text)));
    }
    if (operand instanceof Double || value instanceof Number) {
      return number(value) == number(operand);
    }
    if (value instanceof Role role) {
      Role known = Role.KNOWN.find(exactText);
      return role.isA(known != null ? known : Role.custom(exactText));
    }
    return compares(value, exactly, String::equals);
  }

  private boolean compares(Object value, boolean exactly, BiPredicate<String, String> relation) {
    String text = text(value);
    // A part that is nothing but a soft hyphen would be found in every text.
    return relation.test(text, exactText)
        || (!exactly
            && (isWhole() || !plainText.isEmpty())
            && relation.test(Texts.asRead(text), plainText));
  }

  private boolean isWhole() {
    return operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
  }

  private static Object operand(Object given) {
    Object value = KotlinRegex.unwrap(given);
    if (value instanceof Number number) {
      return Double.valueOf(number.toString());
    } else if (value instanceof Pattern regex) {
      return RegexLiteral.canonical(regex);
    } else if (value instanceof Element element) {
      return element.text();
    }
    return value instanceof Boolean ? value : ValueFormat.format(value);
  }

  private static String text(Object value) {
    return Texts.normalize(value instanceof String text ? text : ValueFormat.format(value));
  }

  /** NaN, which fails every comparison, if the value is no number. */
  private static double number(Object value) {
    return value instanceof Number number
        ? number.doubleValue()
        : Objects.requireNonNullElse(ValueFormat.number(text(value)), Double.NaN);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Match && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** As in a selector, such as {@code ^="Open"}. */
  @Override
  public String toString() {
    if (operand instanceof Pattern regex) {
      return operator.symbol + RegexLiteral.print(regex);
    }
    return operator.symbol
        + (operand instanceof String text ? Texts.quote(text) : ValueFormat.format(operand));
  }
}
