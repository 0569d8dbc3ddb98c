package dev.axle.model;

import com.google.common.primitives.Ints;
import dev.axle.model.Match.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The selector grammar.
 *
 * <pre>
 * selector = list [":strict"]
 * list     = chain {"," chain}
 * chain    = compound {[">"] compound}
 * compound = [role | "*"] {"[" attribute [operator value] "]" | ":" filter "(" ... ")"}
 * </pre>
 */
final class SelectorParser {
  static final String STRICT = ":strict";
  private static final int MOST_CHARACTERS = 65_536;

  private final SelectorScanner in;
  private int levels;

  private SelectorParser(String selector) {
    in = new SelectorScanner(selector);
  }

  static Query parse(String selector) {
    if (selector.length() > MOST_CHARACTERS) {
      throw new LimitException(
          "A selector can have 65,536 characters at most; this one has " + selector.length() + ".");
    }
    return new SelectorParser(selector).selector();
  }

  private Query selector() {
    Query query = list(this::chain);
    if (in.accept(STRICT)) {
      query = query.strict();
      in.skipSpace();
    }
    if (!in.atEnd()) {
      throw in.fault("Expected the end of the selector", in.position());
    }
    return query;
  }

  private Query list(Supplier<Query> item) {
    Query.checkLevels(++levels);
    List<Query> alternatives = new ArrayList<>();
    do {
      in.skipSpace();
      alternatives.addAll(item.get().alternatives());
    } while (in.accept(","));
    levels--;
    return alternatives.size() == 1
        ? alternatives.get(0)
        : new Query(Role.ELEMENT, List.of(new Condition.AnyOf(alternatives)), false);
  }

  private Query chain() {
    Query query = compound(null);
    while (chainGoesOn()) {
      query = compound(new Condition.Inside(query, in.accept(">")));
    }
    return query;
  }

  private boolean chainGoesOn() {
    boolean spaced = in.skipSpace();
    return in.sees(">")
        || (spaced && !in.atEnd() && !in.sees(",") && !in.sees(")") && !in.sees(STRICT));
  }

  private Query compound(Condition.@Nullable Inside ancestor) {
    in.skipSpace();
    int start = in.position();
    Role role = role();
    List<Condition> conditions = new ArrayList<>(ancestor == null ? List.of() : List.of(ancestor));
    while (in.sees("[") || (in.sees(":") && !in.sees(STRICT))) {
      conditions.add(in.accept("[") ? comparison() : filter());
    }
    if (in.position() == start) {
      throw in.fault("Expected a role such as button, or a filter such as [title=\"Add\"]", start);
    }
    return new Query(role, conditions, false);
  }

  private Role role() {
    if (in.seesQuote()) {
      return Role.custom(in.string());
    }
    int start = in.position();
    String name = in.accept("*") ? "" : name();
    if (name.isEmpty()) {
      return Role.ELEMENT;
    }
    if (Role.KNOWN.isMisspelling(name)) {
      throw in.fault(Role.KNOWN.unknown(name) + " Put a toolkit's own role in quotes.", start);
    }
    Role known = Role.KNOWN.find(name);
    return known != null ? known : Role.custom(name);
  }

  private Condition comparison() {
    in.skipSpace();
    Attribute<?> attribute = attribute();
    in.skipSpace();
    Match match = in.sees("]") && attribute.type() == Boolean.class ? Match.equalTo(true) : match();
    in.expect("]");
    return new Condition.Compare(attribute, match);
  }

  private Attribute<?> attribute() {
    if (in.seesQuote()) {
      return Attribute.custom(in.string());
    }
    int start = in.position();
    String name = in.takeWhile(c -> isNamePart(c) || c == ' ' || c == '?').strip();
    if (name.isEmpty()) {
      throw in.fault("Expected an attribute such as title", start);
    }
    if (in.accept("(")) {
      String parameter = in.takeWhile(c -> c != ')' && c != ']');
      in.expect(")");
      try {
        return ParameterizedAttribute.named(name).parseAt(parameter);
      } catch (SyntaxException e) {
        throw in.fault(String.valueOf(e.getMessage()), start);
      }
    }
    Attribute<?> known = Attribute.KNOWN.find(name);
    if (known == null) {
      throw in.fault(
          Attribute.KNOWN.unknown(name) + " Put a toolkit's own attribute in quotes.", start);
    }
    return known;
  }

  private Match match() {
    Operator operator = operator();
    in.skipSpace();
    int start = in.position();
    Object operand = in.seesQuote() ? in.string() : in.sees("/") ? in.regex() : bareValue();
    boolean fits =
        switch (operator) {
          case EQUAL, NOT_EQUAL -> true;
          case CONTAINS, STARTS_WITH, ENDS_WITH -> operand instanceof String;
          default -> operand instanceof Double;
        };
    if (!fits) {
      String wanted = operator.symbol.matches("[<>]=?") ? "a number" : "text in quotes";
      throw in.fault(operator.symbol + " takes " + wanted, start);
    }
    return new Match(operator, operand);
  }

  private Operator operator() {
    for (Operator operator : Operator.values()) {
      if (in.accept(operator.symbol)) {
        return operator;
      }
    }
    throw in.fault("Expected one of = != *= ^= $= >= <= > <", in.position());
  }

  private Object bareValue() {
    String word = in.takeWhile(c -> isNamePart(c) || c == '.' || c == '+');
    if (word.isEmpty()) {
      throw in.fault("Expected \"text\", /a pattern/, a number, true or false", in.position());
    }
    if (word.equals("true") || word.equals("false")) {
      return Boolean.valueOf(word);
    }
    Double number = ValueFormat.number(word);
    return number != null ? number : word;
  }

  private Condition filter() {
    int start = in.position();
    in.expect(":");
    Supplier<Condition> argument =
        switch (name()) {
          case "has" -> this::has;
          case "not" -> () -> new Condition.Not(list(this::chain));
          case "is" -> () -> new Condition.AnyOf(list(this::chain).alternatives());
          case "nth" -> this::nth;
          default -> throw in.fault("Expected :has, :not, :is or :nth", start);
        };
    in.expect("(");
    in.skipSpace();
    Condition condition = argument.get();
    in.expect(")");
    return condition;
  }

  private Condition has() {
    return in.accept(">") ? descent(true) : new Condition.Has(list(this::chain), false);
  }

  /** {@code :has(> a b)} is a child {@code a} that has a {@code b}. */
  private Condition descent(boolean directly) {
    Query.checkLevels(++levels);
    Query step = compound(null);
    List<Condition> conditions = new ArrayList<>(step.conditions());
    if (chainGoesOn()) {
      conditions.add(descent(in.accept(">")));
    }
    levels--;
    return new Condition.Has(new Query(step.role(), conditions, false), directly);
  }

  private Condition nth() {
    int start = in.position();
    Integer position = Ints.tryParse(in.takeWhile(Character::isDigit));
    if (position == null || position < 1) {
      throw in.fault(":nth takes a whole number from 1 up", start);
    }
    return new Condition.Nth(position);
  }

  private String name() {
    return in.takeWhile(SelectorParser::isNamePart);
  }

  private static boolean isNamePart(int c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '-';
  }
}
