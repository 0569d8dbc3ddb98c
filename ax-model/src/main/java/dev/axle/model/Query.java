package dev.axle.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An immutable description of elements: a role and conditions. Each method returns a narrower or
 * wider copy. {@link #toString} gives the selector that {@link #parse} reads back. Nesting over 64
 * levels deep throws {@link LimitException}.
 */
public final class Query {
  static final int MOST_LEVELS = 64;

  private final Role role;
  private final ImmutableList<Condition> conditions;
  private final boolean strict;
  private final int levels;

  Query(Role role, List<Condition> conditions, boolean strict) {
    this.role = role;
    this.conditions = ImmutableList.copyOf(conditions);
    this.strict = strict;
    this.levels = 1 + conditions.stream().mapToInt(Query::levelsOf).max().orElse(0);
    checkLevels(levels);
  }

  /** Every element. */
  public static Query any() {
    return of(Role.ELEMENT);
  }

  /** Elements of that role or one of its subroles. */
  public static Query of(Role role) {
    return new Query(role, List.of(), false);
  }

  /** Elements of that role with that title. */
  public static Query of(Role role, String title) {
    return of(role).where(Attribute.TITLE, title);
  }

  /** Elements of that role in whose title the pattern is found. */
  public static Query of(Role role, Pattern title) {
    return of(role).where(Attribute.TITLE, title);
  }

  /**
   * Reads a selector, such as {@code row:has(static_text[value="Calendar"])}.
   *
   * @throws SyntaxException with the position of the fault
   * @throws LimitException past 65,536 characters or 64 levels
   */
  public static Query parse(String selector) {
    return SelectorParser.parse(selector);
  }

  /**
   * Those whose attribute passes a {@link Match}, or is {@linkplain Match#equalTo equal to} a
   * value.
   */
  public Query where(Attribute<?> attribute, Object expected) {
    Match match = expected instanceof Match given ? given : Match.equalTo(expected);
    return with(new Condition.Compare(attribute, match));
  }

  /**
   * Those that a predicate accepts. It runs once per candidate and cannot be batched, so put it
   * last. Such a query prints with the description, and does not parse back.
   */
  public Query satisfying(String description, Predicate<? super Element> predicate) {
    return with(new Condition.Satisfies(description, predicate));
  }

  /** Those whose attribute is a number from {@code least} to {@code most}. */
  public Query between(Attribute<?> attribute, double least, double most) {
    return where(attribute, Match.atLeast(least)).where(attribute, Match.atMost(most));
  }

  /** Those whose label has that text. */
  public Query labelledBy(String label) {
    return where(Attribute.TITLE_UI_ELEMENT, label);
  }

  /** Those with a descendant that fits. */
  public Query has(Query descendant) {
    return with(new Condition.Has(descendant.lenient(), false));
  }

  /** Those with a child that fits. */
  public Query hasChild(Query child) {
    return with(new Condition.Has(child.isChain() ? any().and(child) : child.lenient(), true));
  }

  /** Those with an ancestor that fits, below the root of the search. */
  public Query inside(Query ancestor) {
    return under(new Condition.Inside(ancestor.lenient(), false));
  }

  /** Those whose parent fits, and is not the root of the search. */
  public Query childOf(Query parent) {
    return under(new Condition.Inside(parent.lenient(), true));
  }

  /** Those that fit {@code other} too. */
  public Query and(Query other) {
    return with(new Condition.AnyOf(other.alternatives()));
  }

  /** These, and those that fit {@code other}. */
  public Query or(Query other) {
    var either = ImmutableList.<Query>builder().addAll(alternatives()).addAll(other.alternatives());
    return new Query(Role.ELEMENT, List.of(new Condition.AnyOf(either.build())), strict);
  }

  /** Those that do not fit {@code other}. */
  public Query not(Query other) {
    return with(new Condition.Not(other.lenient()));
  }

  /** The one at that position in breadth-first order, counted from 1. */
  public Query nth(int position) {
    checkArgument(position >= 1, "nth counts from 1, not %s", position);
    return with(new Condition.Nth(position));
  }

  /** The same, but a search for one element fails if a second fits. */
  public Query strict() {
    return new Query(role, conditions, true);
  }

  /** The role that it asks for. */
  public Role role() {
    return role;
  }

  /** Its conditions, which all must hold. */
  public List<Condition> conditions() {
    return conditions;
  }

  /** Whether {@link #strict} was called. */
  public boolean isStrict() {
    return strict;
  }

  /** The queries that a comma separates in the selector; just this one if there is no comma. */
  List<Query> alternatives() {
    return role.equals(Role.ELEMENT)
            && conditions.size() == 1
            && conditions.get(0) instanceof Condition.AnyOf anyOf
            && anyOf.queries().size() > 1
        ? anyOf.queries()
        : List.of(lenient());
  }

  /** Whether its selector starts with an ancestor. Only the first condition can name one. */
  boolean isChain() {
    return !conditions.isEmpty() && conditions.get(0) instanceof Condition.Inside;
  }

  static void checkLevels(int levels) {
    if (levels > MOST_LEVELS) {
      throw new LimitException(
          "A selector can nest " + MOST_LEVELS + " levels deep at most. Search in several steps.");
    }
  }

  private Query lenient() {
    return strict ? new Query(role, conditions, false) : this;
  }

  private Query with(Condition condition) {
    return new Query(
        role, ImmutableList.<Condition>builder().addAll(conditions).add(condition).build(), strict);
  }

  private Query under(Condition.Inside ancestor) {
    if (isChain() || conditions.stream().anyMatch(Condition.Nth.class::isInstance)) {
      return and(any().under(ancestor));
    }
    return new Query(
        role, ImmutableList.<Condition>builder().add(ancestor).addAll(conditions).build(), strict);
  }

  private static int levelsOf(Condition condition) {
    if (condition instanceof Condition.Has has) {
      return has.query().levels;
    } else if (condition instanceof Condition.Inside inside) {
      return inside.query().levels;
    } else if (condition instanceof Condition.Not not) {
      return not.query().levels;
    } else if (condition instanceof Condition.AnyOf anyOf) {
      return anyOf.queries().stream().mapToInt(query -> query.levels).max().orElse(0);
    }
    return 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Query query
        && role.equals(query.role)
        && conditions.equals(query.conditions)
        && strict == query.strict;
  }

  @Override
  public int hashCode() {
    return Objects.hash(role, conditions, strict);
  }

  @Override
  public String toString() {
    return SelectorPrinter.print(this);
  }
}
