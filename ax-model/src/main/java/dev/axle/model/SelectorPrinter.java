package dev.axle.model;

import static java.util.stream.Collectors.joining;

import dev.axle.model.internal.text.Texts;
import java.util.List;

/** Writes a query as the selector that {@link SelectorParser} reads back to an equal query. */
final class SelectorPrinter {
  private SelectorPrinter() {}

  static String print(Query query) {
    return list(query.alternatives()) + (query.isStrict() ? SelectorParser.STRICT : "");
  }

  private static String list(List<Query> alternatives) {
    return alternatives.stream().map(SelectorPrinter::chain).collect(joining(", "));
  }

  private static String chain(Query query) {
    String ancestors = "";
    StringBuilder filters = new StringBuilder();
    for (Condition condition : query.conditions()) {
      if (condition instanceof Condition.Inside inside) {
        ancestors = chain(inside.query()) + (inside.directly() ? " > " : " ");
      } else {
        filters.append(filter(condition));
      }
    }
    boolean roleIsImplied = query.role().equals(Role.ELEMENT) && !filters.isEmpty();
    return ancestors + (roleIsImplied ? "" : role(query.role())) + filters;
  }

  private static String role(Role role) {
    String name = role.name();
    Role read = Role.KNOWN.find(name);
    boolean readsBack = read == null ? !Role.KNOWN.isMisspelling(name) : read.equals(role);
    return readsBack ? name : Texts.quote(name);
  }

  private static String filter(Condition condition) {
    if (condition instanceof Condition.Compare compare) {
      String name = compare.attribute().name();
      return "["
          + (compare.attribute().isCustom() ? Texts.quote(name) : name)
          + compare.match()
          + "]";
    } else if (condition instanceof Condition.Has has) {
      return ":has(" + (has.directly() ? "> " + chain(has.query()) : print(has.query())) + ")";
    } else if (condition instanceof Condition.Not not) {
      return ":not(" + print(not.query()) + ")";
    } else if (condition instanceof Condition.AnyOf anyOf) {
      return ":is(" + list(anyOf.queries()) + ")";
    } else if (condition instanceof Condition.Nth nth) {
      return ":nth(" + nth.position() + ")";
    }
    return ":satisfying(" + Texts.quote(((Condition.Satisfies) condition).description()) + ")";
  }
}
