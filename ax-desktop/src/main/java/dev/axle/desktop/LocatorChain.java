package dev.axle.desktop;

import dev.axle.model.Element;
import dev.axle.model.NoMatchException;
import dev.axle.model.Query;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.element.ElementRegistry;
import dev.axle.model.internal.element.ElementSearch;
import dev.axle.model.internal.text.Texts;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The searches that lead from a fixed element to a locator's element. Each use runs them again, and
 * none waits.
 */
sealed interface LocatorChain {
  static LocatorChain to(Element element) {
    return new Fixed(element);
  }

  Element root();

  /** Throws {@code ElementGoneException} if an element on the way goes meanwhile. */
  default Optional<Element> first() {
    return follow(Element::searchOptional);
  }

  /**
   * Like {@link #first}, but may miss an element that appeared without an event. It is for waits.
   */
  default Optional<Element> glance() {
    return follow(ElementSearch::glance);
  }

  Optional<Element> follow(BiFunction<Element, Query, Optional<Element>> search);

  default List<Element> all() {
    return first().stream().toList();
  }

  /** Runs the searches once more, and throws with an explanation at the one that finds nothing. */
  Element require(Deadline waited);

  default LocatorChain narrow(UnaryOperator<Query> change) {
    throw new IllegalStateException(
        this + " is one element already. Call this on the result of find.");
  }

  record Fixed(Element root) implements LocatorChain {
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
      return ElementRegistry.label(root);
    }
  }

  /**
   * The root of an application that may show its tree late. {@code known} asks nothing, and {@code
   * found} looks for the tree.
   */
  record Replaceable(Supplier<Element> known, Supplier<Element> found) implements LocatorChain {
    @Override
    public Element root() {
      return known.get();
    }

    @Override
    public Optional<Element> follow(BiFunction<Element, Query, Optional<Element>> search) {
      return Optional.of(found.get());
    }

    @Override
    public Element require(Deadline waited) {
      return found.get();
    }

    @Override
    public String toString() {
      return ElementRegistry.label(root());
    }
  }

  record Searched(LocatorChain from, Query query) implements LocatorChain {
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
      return ElementSearch.require(from.require(waited), query, waited);
    }

    @Override
    public LocatorChain narrow(UnaryOperator<Query> change) {
      return new Searched(from, change.apply(query));
    }

    @Override
    public String toString() {
      return Texts.shorten(query) + (from instanceof Fixed ? "" : " in " + from);
    }
  }

  record Cell(LocatorChain row, String header) implements LocatorChain {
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
