package dev.axle.model;

import java.util.List;
import java.util.function.Predicate;

/**
 * One part of a {@link Query}, for tools that read queries. Later releases may add kinds. Build
 * queries with the methods of {@code Query}.
 */
public sealed interface Condition {
  /** The attribute's value passes the match. */
  record Compare(Attribute<?> attribute, Match match) implements Condition {}

  /** A descendant fits the query; or a child, if {@code directly}. */
  record Has(Query query, boolean directly) implements Condition {}

  /** An ancestor below the search's root fits the query; or the parent, if {@code directly}. */
  record Inside(Query query, boolean directly) implements Condition {}

  /** The element does not fit the query. */
  record Not(Query query) implements Condition {}

  /** The element fits one of the queries. */
  record AnyOf(List<Query> queries) implements Condition {
    /** Copies the list. */
    public AnyOf {
      queries = List.copyOf(queries);
    }
  }

  /** Of the elements that meet the earlier conditions it is this one, counted from 1. */
  record Nth(int position) implements Condition {}

  /** The predicate accepts the element. */
  record Satisfies(String description, Predicate<? super Element> predicate) implements Condition {}
}
