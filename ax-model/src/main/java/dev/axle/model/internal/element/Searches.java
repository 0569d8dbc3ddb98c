package dev.axle.model.internal.element;

import dev.axle.model.Element;
import dev.axle.model.NoMatchException;
import dev.axle.model.Query;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.search.Found;
import dev.axle.model.internal.search.Search;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Searches from a live element, and the error of one that fails. */
public final class Searches {
  private Searches() {}

  /** Looks once more, and explains a miss with how long the caller has waited, if it has. */
  public static Element require(Element from, Query query, @Nullable Deadline waited) {
    LiveElement root = LiveElement.of(from);
    Optional<Element> quickly = first(root, query);
    if (quickly.isPresent()) {
      return quickly.get();
    }
    Search search = search(root, query);
    Optional<Found> found = search.first();
    if (found.isPresent()) {
      return root.wrap(found.get());
    }
    throw new NoMatchException(
        "No match for %s in %s%s.\n%s%s"
            .formatted(
                query,
                root.path(),
                waited == null ? "" : " after " + waited,
                root.backend().explainMissingTree().map(reason -> reason + "\n").orElse(""),
                search.explainMiss()));
  }

  static Optional<Element> first(LiveElement root, Query query) {
    root.checkUsable();
    Optional<Element> found =
        root.elements.memory.first(root.node, query, root.elements::wrap).map(root::wrap);
    if (found.isEmpty()) {
      root.checkExists();
    }
    return found;
  }

  static List<Element> all(LiveElement root, Query query) {
    List<Element> found = search(root, query).all().stream().<Element>map(root::wrap).toList();
    if (found.isEmpty()) {
      root.checkExists();
    }
    return found;
  }

  private static Search search(LiveElement root, Query query) {
    root.checkUsable();
    return new Search(root.node, query, root.elements::wrap);
  }
}
