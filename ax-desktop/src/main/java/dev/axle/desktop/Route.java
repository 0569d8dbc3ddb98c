package dev.axle.desktop;

import dev.axle.model.Element;
import dev.axle.model.NoMatchException;
import dev.axle.model.Query;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.element.Elements;
import dev.axle.model.internal.element.Searches;
import dev.axle.model.internal.text.Texts;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** The way from a fixed element to a locator's. Each use follows it afresh, and none waits. */
sealed interface Route {
  static Route to(Element element) {
    return new Fixed(element);
  }

  Element root();

  /** Throws {@code ElementGoneException} if an element on the way goes meanwhile. */
  default Optional<Element> first() {
    return follow(Element::searchOptional);
  }

  /** The same for a wait, which may overlook an element that has come unannounced. */
  default Optional<Element> glance() {
    return follow(Searches::glance);
  }

  Optional<Element> follow(BiFunction<Element, Query, Optional<Element>> search);

  default List<Element> all() {
    return first().stream().toList();
  }

  /** Follows it once more, and explains where it breaks off. */
  Element require(Deadline waited);

  default Route narrow(UnaryOperator<Query> change) {
    throw new IllegalStateException(
        this + " is one element already. Call this on the result of find.");
  }

  record Fixed(Element root) implements Route {
    @Override
    public Optional<Element> follow(BiFunction<Element, Query, Optional<Element>> search) {
      return Optional.of(root);
    }

    @Override
    public Element require(Deadline waited) {
      return root;
    }

    @Override
    public String toString() {
      return Elements.label(root);
    }
  }

  record Searched(Route from, Query query) implements Route {
    @Override
    public Element root() {
      return from.root();
    }

    @Override
    public Optional<Element> follow(BiFunction<Element, Query, Optional<Element>> search) {
      return from.follow(search).flatMap(scope -> search.apply(scope, query));
    }

    @Override
    public List<Element> all() {
      return from.first().map(scope -> scope.searchAll(query)).orElse(List.of());
    }

    @Override
    public Element require(Deadline waited) {
      return Searches.require(from.require(waited), query, waited);
    }

    @Override
    public Route narrow(UnaryOperator<Query> change) {
      return new Searched(from, change.apply(query));
    }

    @Override
    public String toString() {
      return from instanceof Fixed ? query.toString() : query + " in " + from;
    }
  }

  record Cell(Route row, String header) implements Route {
    @Override
    public Element root() {
      return row.root();
    }

    @Override
    public Optional<Element> follow(BiFunction<Element, Query, Optional<Element>> search) {
      try {
        return row.follow(search).map(found -> found.cellInColumn(header));
      } catch (NoMatchException noSuchColumnYet) {
        return Optional.empty();
      }
    }

    @Override
    public Element require(Deadline waited) {
      return row.require(waited).cellInColumn(header);
    }

    @Override
    public String toString() {
      return "cell " + Texts.quoteBriefly(header) + " of " + row;
    }
  }
}
