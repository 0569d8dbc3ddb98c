package dev.axle.desktop;

import dev.axle.model.Attribute;
import dev.axle.model.Condition;
import dev.axle.model.Element;
import dev.axle.model.Match;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.element.ElementRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Brings a row into the tree that a long or virtual list has not put there. */
final class RowPaging {
  private static final Query LISTS =
      Query.of(Role.LIST).or(Query.of(Role.TABLE)).where(Attribute.SHOWING, true);

  private RowPaging() {}

  /** Pages through the lists in which the first search that fails might succeed. */
  static void reach(LocatorChain chain) {
    if (chain instanceof LocatorChain.Cell cell) {
      reach(cell.row());
    } else if (chain instanceof LocatorChain.Searched search && chain.first().isEmpty()) {
      reach(search.from());
      search.from().first().ifPresent(scope -> reach(scope, search.query()));
    }
  }

  static void reach(Element scope, Query query) {
    BooleanSupplier found = () -> scope.searchOptional(query).isPresent();
    if (found.getAsBoolean()) {
      return;
    }
    List<Element> lists = new ArrayList<>(scope.searchAll(LISTS));
    if (scope.role().isA(Role.LIST) || scope.role().isA(Role.TABLE)) {
      lists.add(0, scope);
    }
    for (Element list : lists) {
      Node node = ElementRegistry.nodeOf(list);
      // Rows are alike, so a list that shows nothing of that role is left where it is.
      if (list.searchOptional(Query.of(query.role())).isPresent()
          && node.backend().pageThrough(node, textIn(query).orElse(null), found)) {
        return;
      }
    }
  }

  /** The first thing that a query asks of a title or a value. */
  private static Optional<Match> textIn(Query query) {
    return query.conditions().stream().flatMap(each -> textIn(each).stream()).findFirst();
  }

  private static Optional<Match> textIn(Condition condition) {
    if (condition instanceof Condition.Compare compare) {
      return Optional.of(compare.match())
          .filter(any -> List.of(Attribute.TITLE, Attribute.VALUE).contains(compare.attribute()));
    } else if (condition instanceof Condition.Has has) {
      return textIn(has.query());
    } else if (condition instanceof Condition.AnyOf anyOf) {
      List<Optional<Match>> texts =
          anyOf.queries().stream().map(RowPaging::textIn).distinct().toList();
      return texts.size() == 1 ? texts.get(0) : Optional.empty();
    }
    return Optional.empty();
  }
}
