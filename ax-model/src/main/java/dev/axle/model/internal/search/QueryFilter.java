package dev.axle.model.internal.search;

import dev.axle.model.Attribute;
import dev.axle.model.Condition;
import dev.axle.model.Element;
import dev.axle.model.ElementGoneException;
import dev.axle.model.Match;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.text.MatchingBudget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Selects the visited nodes that fit a query. It tests one condition at a time on all of them, so
 * each condition costs one batch. It reads only the nodes that have passed so far.
 */
final class QueryFilter {
  /** The first conditions of a query, under one scope. */
  private record NthKey(Query query, int conditions, VisitedNode scope) {}

  private record HasKey(Condition.Has has, VisitedNode scope) {}

  private final VisitedTree visited;
  private final Function<Node, Element> elements;
  private final boolean exact;
  // Without these, nested queries that depend on their scope would take exponential time.
  private final Map<NthKey, List<VisitedNode>> nthAnswers = new HashMap<>();
  private final Map<HasKey, Boolean> hasAnswers = new HashMap<>();

  // Compares text to the letter. It is made when some node passes only as a user reads it.
  private @Nullable QueryFilter exactFilter;

  QueryFilter(VisitedTree visited, Function<Node, Element> elements) {
    this(visited, elements, false);
  }

  private QueryFilter(VisitedTree visited, Function<Node, Element> elements, boolean exact) {
    this.visited = visited;
    this.elements = elements;
    this.exact = exact;
  }

  /** Every attribute that a query may ask for. */
  static Set<Attribute<?>> attributesOf(Query query) {
    Set<Attribute<?>> attributes = new LinkedHashSet<>(List.of(Attribute.ROLE));
    for (Condition condition : query.conditions()) {
      if (condition instanceof Condition.Compare compare) {
        attributes.add(compare.attribute());
      }
      nested(condition).forEach(inner -> attributes.addAll(attributesOf(inner)));
    }
    return attributes;
  }

  /** The candidates that fit, in their order. All lie below {@code scope}. */
  List<VisitedNode> fitting(Query query, VisitedNode scope, List<VisitedNode> candidates) {
    return fitting(query, query.conditions().size(), scope, candidates);
  }

  /** Those of the matches that fit to the letter, and not only as a user reads them. */
  List<VisitedNode> exactAmong(Query query, VisitedNode scope, List<VisitedNode> matches) {
    return exactAmong(query, query.conditions().size(), scope, matches);
  }

  private List<VisitedNode> exactAmong(
      Query query, int conditions, VisitedNode scope, List<VisitedNode> matches) {
    return exactFilter == null ? matches : exactFilter.fitting(query, conditions, scope, matches);
  }

  /** The matches that fit to the letter, and then the others. */
  List<VisitedNode> exactFirst(Query query, VisitedNode scope, List<VisitedNode> matches) {
    return withRest(exactAmong(query, scope, matches), matches);
  }

  private static List<VisitedNode> withRest(List<VisitedNode> first, List<VisitedNode> all) {
    List<VisitedNode> ordered = new ArrayList<>(first);
    ordered.addAll(keep(all, among(first).negate()));
    return ordered;
  }

  private List<VisitedNode> fitting(
      Query query, int conditions, VisitedNode scope, List<VisitedNode> candidates) {
    List<VisitedNode> kept = candidates;
    if (!query.role().equals(Role.ELEMENT)) {
      visited.load(kept, List.of(Attribute.ROLE));
      kept = keep(kept, entry -> visited.role(entry).isA(query.role()));
    }
    for (int i = 0; i < conditions && !kept.isEmpty(); i++) {
      kept = meeting(query, i, scope, kept);
    }
    return kept;
  }

  /** The candidates that meet one of a query's conditions. */
  List<VisitedNode> meeting(
      Query query, int index, VisitedNode scope, List<VisitedNode> candidates) {
    Condition condition = query.conditions().get(index);
    if (condition instanceof Condition.Compare compare) {
      visited.load(candidates, List.of(compare.attribute()));
      return passing(compare.match(), compare.attribute(), candidates);
    } else if (condition instanceof Condition.Has has) {
      return keep(candidates, having(has, candidates));
    } else if (condition instanceof Condition.Inside inside) {
      return keep(candidates, inside(inside, scope, candidates));
    } else if (condition instanceof Condition.Not not) {
      return keep(candidates, among(fitting(not.query(), scope, candidates)).negate());
    } else if (condition instanceof Condition.AnyOf anyOf) {
      List<VisitedNode> fits = new ArrayList<>();
      anyOf.queries().forEach(one -> fits.addAll(fitting(one, scope, candidates)));
      return keep(candidates, among(fits));
    } else if (condition instanceof Condition.Nth nth) {
      return keep(candidates, among(nth(new NthKey(query, index, scope), nth.position())));
    }
    return keep(candidates, entry -> satisfies((Condition.Satisfies) condition, entry));
  }

  private List<VisitedNode> passing(
      Match match, Attribute<?> attribute, List<VisitedNode> candidates) {
    List<VisitedNode> marked =
        exact
            ? List.of()
            : keep(
                candidates,
                entry -> AsRead.needsRole(match, attribute, visited.value(entry, attribute)));
    if (!marked.isEmpty()) {
      visited.load(marked, List.of(Attribute.ROLE));
    }
    Predicate<VisitedNode> isMarked = among(marked);
    return MatchingBudget.shared(
        () ->
            keep(
                candidates,
                entry ->
                    isMarked.test(entry)
                        ? passesAsRead(match, attribute, entry)
                        : match.testExactly(visited.value(entry, attribute))));
  }

  private boolean passesAsRead(Match match, Attribute<?> attribute, VisitedNode entry) {
    Object value = visited.value(entry, attribute);
    boolean passes = AsRead.passes(match, visited.role(entry), attribute, value);
    if (passes && exactFilter == null && !match.testExactly(value)) {
      exactFilter = new QueryFilter(visited, elements, true);
    }
    return passes;
  }

  private Predicate<VisitedNode> having(Condition.Has has, List<VisitedNode> candidates) {
    List<VisitedNode> pool =
        has.directly() ? visited.below(candidates) : visited.descendants(candidates);
    if (dependsOnScope(has.query())) {
      visited.load(pool, List.copyOf(attributesOf(has.query())));
      return entry -> hasUnderOwnScope(has, entry);
    }
    BitSet holders = new BitSet();
    for (VisitedNode fit : fitting(has.query(), visited.root, pool)) {
      for (VisitedNode up = fit.parent; up != null && !holders.get(up.id); up = up.parent) {
        holders.set(up.id);
        if (has.directly()) {
          break;
        }
      }
    }
    return entry -> holders.get(entry.id);
  }

  private boolean hasUnderOwnScope(Condition.Has has, VisitedNode scope) {
    HasKey key = new HasKey(has, scope);
    Boolean answer = hasAnswers.get(key);
    if (answer == null) {
      List<VisitedNode> top = List.of(scope);
      List<VisitedNode> pool = has.directly() ? visited.below(top) : visited.descendants(top);
      answer = !fitting(has.query(), scope, pool).isEmpty();
      hasAnswers.put(key, answer);
    }
    return answer;
  }

  private Predicate<VisitedNode> inside(
      Condition.Inside inside, VisitedNode scope, List<VisitedNode> candidates) {
    Set<VisitedNode> ancestors = new LinkedHashSet<>();
    for (VisitedNode candidate : candidates) {
      VisitedNode up = candidate.parent;
      while (up != null && up.depth > scope.depth && ancestors.add(up) && !inside.directly()) {
        up = up.parent;
      }
    }
    Predicate<VisitedNode> fits = among(fitting(inside.query(), scope, List.copyOf(ancestors)));
    return entry -> {
      VisitedNode up = entry.parent;
      while (up != null && !inside.directly() && !fits.test(up)) {
        up = up.parent;
      }
      return up != null && fits.test(up);
    };
  }

  private List<VisitedNode> nth(NthKey key, int position) {
    List<VisitedNode> answer = nthAnswers.get(key);
    if (answer == null) {
      List<VisitedNode> fits = new ArrayList<>();
      List<VisitedNode> exactFits = new ArrayList<>();
      List<VisitedNode> level = List.of(key.scope());
      while (exactFits.size() < position && !level.isEmpty()) {
        level = visited.below(level);
        List<VisitedNode> here = fitting(key.query(), key.conditions(), key.scope(), level);
        fits.addAll(here);
        exactFits.addAll(exactAmong(key.query(), key.conditions(), key.scope(), here));
      }
      List<VisitedNode> ordered = withRest(exactFits, fits);
      answer = ordered.size() < position ? List.of() : List.of(ordered.get(position - 1));
      nthAnswers.put(key, answer);
    }
    return answer;
  }

  private boolean satisfies(Condition.Satisfies condition, VisitedNode entry) {
    try {
      return condition.predicate().test(elements.apply(entry.node));
    } catch (ElementGoneException vanishedMeanwhile) {
      return false;
    }
  }

  private static boolean dependsOnScope(Query query) {
    return query.conditions().stream()
        .anyMatch(
            condition ->
                condition instanceof Condition.Inside
                    || condition instanceof Condition.Nth
                    || (!(condition instanceof Condition.Has)
                        && nested(condition).stream().anyMatch(QueryFilter::dependsOnScope)));
  }

  private static List<Query> nested(Condition condition) {
    if (condition instanceof Condition.Has has) {
      return List.of(has.query());
    } else if (condition instanceof Condition.Inside inside) {
      return List.of(inside.query());
    } else if (condition instanceof Condition.Not not) {
      return List.of(not.query());
    }
    return condition instanceof Condition.AnyOf anyOf ? anyOf.queries() : List.of();
  }

  static Predicate<VisitedNode> among(List<VisitedNode> entries) {
    BitSet ids = new BitSet();
    entries.forEach(entry -> ids.set(entry.id));
    return entry -> ids.get(entry.id);
  }

  static List<VisitedNode> keep(List<VisitedNode> entries, Predicate<VisitedNode> wanted) {
    List<VisitedNode> kept = new ArrayList<>();
    for (VisitedNode entry : entries) {
      if (!entry.gone && wanted.test(entry)) {
        kept.add(entry);
      }
    }
    return kept;
  }
}
