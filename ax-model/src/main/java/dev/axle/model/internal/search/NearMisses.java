package dev.axle.model.internal.search;

import static dev.axle.model.Attribute.ROLE;
import static dev.axle.model.Attribute.TITLE;

import dev.axle.model.Attribute;
import dev.axle.model.Condition;
import dev.axle.model.LimitException;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.internal.text.Names;
import dev.axle.model.internal.text.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Explains a failed search by the elements that came nearest and how each differs. */
final class NearMisses {
  private static final int MOST_RATED = 20_000;
  private static final int MOST_LISTED = 3;
  private static final double OTHER_ROLE = 0.45;
  private static final double UNMET = 0.3;
  private static final double SIMILAR_TEXT = 0.4;

  private static final class Miss {
    final VisitedNode entry;
    final List<String> differences = new ArrayList<>();
    double distance;
    boolean resembles;

    Miss(VisitedNode entry) {
      this.entry = entry;
    }

    void differs(double by, String how) {
      distance += by;
      differences.add(how);
    }
  }

  private final VisitedTree visited;
  private final QueryFilter filter;
  private final Query query;

  NearMisses(VisitedTree visited, QueryFilter filter, Query query) {
    this.visited = visited;
    this.filter = filter;
    this.query = query;
  }

  String explain() {
    List<VisitedNode> all = visited.descendants(List.of(visited.root));
    List<VisitedNode> rated = all.subList(0, Math.min(all.size(), MOST_RATED));
    visited.load(rated, List.of(ROLE, TITLE));
    List<Miss> nearest;
    try {
      nearest = nearest(QueryFilter.keep(rated, entry -> true));
    } catch (LimitException tooCostly) {
      // A pattern has met a text here that the search itself had no reason to test.
      return "";
    }
    List<String> lines = new ArrayList<>();
    if (all.isEmpty()) {
      lines.add("It has no children.");
    } else if (nearest.isEmpty()) {
      List<String> roles =
          rated.stream().map(entry -> visited.role(entry).name()).distinct().sorted().toList();
      lines.add("Nothing there comes near. Its roles are " + String.join(", ", roles) + ".");
      if (!Role.values().contains(query.role())) {
        List<String> known = Role.values().stream().map(Role::name).toList();
        lines.add(
            "%s is no role that Axle knows. The nearest are %s."
                .formatted(
                    Texts.shorten(query.role()),
                    String.join(", ", Names.nearest(query.role().name(), known))));
      }
    } else {
      lines.add("Did you mean " + label(nearest.get(0).entry) + "? The nearest:");
      nearest.forEach(
          miss -> lines.add("  " + label(miss.entry) + ": " + String.join("; ", miss.differences)));
    }
    return String.join("\n", lines);
  }

  private List<Miss> nearest(List<VisitedNode> entries) {
    List<Miss> misses = entries.stream().map(Miss::new).toList();
    for (Miss miss : misses) {
      if (visited.role(miss.entry).isA(query.role())) {
        miss.resembles = !query.role().equals(Role.ELEMENT);
      } else {
        miss.differs(OTHER_ROLE, "it is no " + Texts.shorten(query.role()));
      }
    }
    for (int i = 0; i < query.conditions().size(); i++) {
      Condition condition = query.conditions().get(i);
      boolean compares = condition instanceof Condition.Compare;
      // Only comparisons can make an element of another role a near miss; predicates never see one.
      List<VisitedNode> asked =
          compares
              ? entries
              : QueryFilter.keep(entries, entry -> visited.role(entry).isA(query.role()));
      Predicate<VisitedNode> meets =
          QueryFilter.among(filter.meeting(query, i, visited.root, asked));
      for (Miss miss : misses) {
        if (condition instanceof Condition.Compare compare) {
          rate(miss, compare, meets.test(miss.entry));
        } else if (!meets.test(miss.entry) && visited.role(miss.entry).isA(query.role())) {
          miss.differs(UNMET, describe(condition));
        }
      }
    }
    return misses.stream()
        .filter(miss -> miss.resembles && !miss.differences.isEmpty())
        .sorted(Comparator.comparingDouble(miss -> miss.distance))
        .limit(MOST_LISTED)
        .toList();
  }

  private void rate(Miss miss, Condition.Compare compare, boolean meets) {
    Object operand = compare.match().operand();
    if (meets) {
      miss.resembles |= !(operand instanceof Boolean);
      return;
    }
    Object value = visited.value(miss.entry, compare.attribute());
    double difference = difference(operand, value);
    miss.resembles |= difference <= SIMILAR_TEXT;
    miss.differs(
        difference,
        value == null
            ? "it has no " + Texts.shorten(compare.attribute())
            : "its "
                + compare.attribute()
                + " is "
                + Texts.quoteBriefly(Attribute.format(value))
                + AsRead.contrast(compare.match(), value));
  }

  private static double difference(Object operand, @Nullable Object value) {
    if (value instanceof String text && (operand instanceof String || operand instanceof Pattern)) {
      return Names.difference(
          operand.toString().toLowerCase(Locale.ROOT), text.toLowerCase(Locale.ROOT));
    }
    return value == null ? 1 : 0.5;
  }

  private static String describe(Condition condition) {
    if (condition instanceof Condition.Has has) {
      return "it has no "
          + (has.directly() ? "child " : "descendant ")
          + Texts.shorten(has.query());
    } else if (condition instanceof Condition.Inside inside) {
      return "it is not "
          + (inside.directly() ? "a child of " : "inside ")
          + Texts.shorten(inside.query());
    } else if (condition instanceof Condition.Not not) {
      return "it fits " + Texts.shorten(not.query());
    } else if (condition instanceof Condition.Nth nth) {
      return "it is not number " + nth.position();
    } else if (condition instanceof Condition.Satisfies satisfies) {
      return "it fails " + Texts.quoteBriefly(satisfies.description());
    }
    return "it fits none of the alternatives";
  }

  private String label(VisitedNode entry) {
    return FoundNode.label(visited.role(entry), visited.title(entry));
  }
}
