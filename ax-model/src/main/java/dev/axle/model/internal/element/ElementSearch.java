package dev.axle.model.internal.element;

import dev.axle.model.Element;
import dev.axle.model.NoMatchException;
import dev.axle.model.NoMatchException.Reason;
import dev.axle.model.Query;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.search.BreadthFirstSearch;
import dev.axle.model.internal.search.FoundNode;
import dev.axle.model.internal.search.SearchCache;
import dev.axle.model.internal.text.Texts;
import java.util.ArrayList;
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
    List<String> lines = new ArrayList<>();
    lines.add(
        "No match for %s in %s%s."
            .formatted(
                Texts.shorten(query), root.path(), waited == null ? "" : " after " + waited));
    root.backend().explainMissingTree().ifPresent(lines::add);
    Reason reason = Reason.NOT_FOUND;
    try {
      reason = outcome.missedRows().getAsBoolean() ? Reason.ROWS_NOT_LISTED : reason;
      lines.add(outcome.explanation().get());
    } catch (WaitTimeoutException outOfTime) {
      lines.add("No time was left to look for what comes nearest.");
    }
    throw new NoMatchException(reason, String.join("\n", lines));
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
