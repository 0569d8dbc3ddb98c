package dev.axle.model.internal.element;

import dev.axle.model.Element;
import dev.axle.model.NoMatchException;
import dev.axle.model.Query;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.search.BreadthFirstSearch;
import dev.axle.model.internal.search.FoundNode;
import dev.axle.model.internal.search.SearchCache;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs searches from a live element, and builds the error when nothing matches. */
public final class ElementSearch {
  private ElementSearch() {}

  /** Looks once more, and explains a miss with how long the caller has waited, if it has. */
  public static Element require(Element from, Query query, @Nullable Deadline waited) {
    LiveElement root = LiveElement.of(from);
    root.checkUsable();
    SearchCache.Outcome outcome = root.elements.searchCache.first(root.node, query);
    Optional<Element> found = wrap(root, outcome.found());
    if (found.isPresent()) {
      return found.get();
    }
    throw new NoMatchException(
        "No match for %s in %s%s.\n%s%s"
            .formatted(
                query,
                root.path(),
                waited == null ? "" : " after " + waited,
                root.backend().explainMissingTree().map(reason -> reason + "\n").orElse(""),
                outcome.explanation().get()));
  }

  /** See {@link SearchCache#glance}. */
  public static Optional<Element> glance(Element from, Query query) {
    LiveElement root = LiveElement.of(from);
    root.checkUsable();
    return wrap(root, root.elements.searchCache.glance(root.node, query));
  }

  static Optional<Element> first(LiveElement root, Query query) {
    root.checkUsable();
    return wrap(root, root.elements.searchCache.first(root.node, query).found());
  }

  static List<Element> all(LiveElement root, Query query) {
    root.checkUsable();
    List<Element> found =
        new BreadthFirstSearch(root.node, query, root.elements::wrap)
            .all().stream().<Element>map(root::wrap).toList();
    if (found.isEmpty()) {
      root.checkExists();
    }
    return found;
  }

  private static Optional<Element> wrap(LiveElement root, Optional<FoundNode> found) {
    if (found.isEmpty()) {
      root.checkExists();
    }
    return found.map(root::wrap);
  }
}
