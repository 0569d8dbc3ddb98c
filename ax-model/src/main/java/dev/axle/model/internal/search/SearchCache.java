package dev.axle.model.internal.search;

import dev.axle.model.Attribute;
import dev.axle.model.Condition;
import dev.axle.model.Element;
import dev.axle.model.Query;
import dev.axle.model.internal.backend.ChangeJournal;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.backend.TreeReader;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Repeats a search for one element without walking the whole tree again.
 *
 * <p>Suppose that the last walk found one match or none. A match now is then that one, or lies in a
 * subtree where the application has announced a change, or in one where it never announces changes.
 * Only those parts are read again, and the result counts only if they hold exactly one match. So no
 * value ever comes from the cache. "No match" always takes a whole walk, except in {@link #glance}.
 */
public final class SearchCache {
  private static final int MOST_SEARCHES = 256;

  /** The match; or else what came nearest, and whether a list's rows were not all in the tree. */
  public record Outcome(
      Optional<FoundNode> found, Supplier<String> explanation, BooleanSupplier missedRows) {
    Outcome(Optional<FoundNode> found, BreadthFirstSearch search) {
      this(found, search::explainMiss, search::missedRows);
    }
  }

  private record CacheKey(Node root, Query query) {}

  /**
   * What a walk found, as of a mark in the journal.
   *
   * @param path the one match and its ancestors; empty if there was none
   * @param levels how far down it looked
   * @param shapeCheck for a hidden match, where hidden elements come unannounced
   */
  private record CachedSearch(
      long mark,
      List<Node> path,
      int levels,
      Set<Node> unannounced,
      @Nullable ShapeCheck shapeCheck) {}

  /** Tests whether the tree still has the same elements down to that depth. */
  private record ShapeCheck(int depth, BooleanSupplier holds) {}

  private final Function<Node, Element> elements;
  private final Map<CacheKey, CachedSearch> cached = new LinkedHashMap<>();

  /** Takes {@code elements} to give predicates something to look at. */
  public SearchCache(Function<Node, Element> elements) {
    this.elements = elements;
  }

  /** The same answer as {@link BreadthFirstSearch#first}. */
  public Outcome first(Node root, Query query) {
    return search(new CacheKey(root, query), false);
  }

  /**
   * For a wait, which looks again anyway: the same match as {@link #first} if it gives one, but it
   * may overlook a match that has come unannounced.
   */
  public Optional<FoundNode> glance(Node root, Query query) {
    return search(new CacheKey(root, query), true).found();
  }

  private Outcome search(CacheKey key, boolean mayOverlook) {
    ChangeJournal journal =
        !key.query().isStrict() && usesOnlyAnnouncedAttributes(key.query())
            ? key.root().backend().journal().orElse(null)
            : null;
    if (journal == null) {
      BreadthFirstSearch search = new BreadthFirstSearch(key.root(), key.query(), elements);
      return new Outcome(search.first(), search);
    }
    long mark = journal.mark();
    CachedSearch last = take(key);
    Outcome revisited = last == null ? null : revisit(key, last, journal, mark, mayOverlook);
    return revisited != null ? revisited : searchWholeTree(key, journal, mark);
  }

  private Outcome searchWholeTree(CacheKey key, ChangeJournal journal, long mark) {
    TreeReader tree = BreadthFirstSearch.readerFor(key.root(), key.query());
    BreadthFirstSearch search = new BreadthFirstSearch(tree, key.root(), key.query(), elements);
    Optional<FoundNode> found = search.first();
    if (search.matchesMet().size() <= 1) {
      ShapeCheck shapeCheck =
          needsShapeCheck(search, journal)
              ? tree.watchChildren(search.aboveMatch())
                  .map(holds -> new ShapeCheck(search.matchDepth(), holds))
                  .orElse(null)
              : null;
      keep(
          key,
          new CachedSearch(
              mark, search.pathToMatch(), search.levelsSearched(), tree.unannounced(), shapeCheck));
    }
    return new Outcome(found, search);
  }

  /** Null if it takes a whole walk to know. */
  private @Nullable Outcome revisit(
      CacheKey key, CachedSearch last, ChangeJournal journal, long mark, boolean mayOverlook) {
    Set<Node> changed = journal.changedSince(last.mark()).map(HashSet::new).orElse(null);
    if (changed == null
        || (changed.isEmpty() && last.path().isEmpty() && !mayOverlook)
        || hasGone(key.root())) {
      return null;
    }
    changed.addAll(last.unannounced());
    TreeReader tree = journal.narrowWalk();
    AncestorPaths paths = new AncestorPaths(tree, key.root(), last.path(), changed);
    if (paths.isBroken()) {
      return null;
    }
    BreadthFirstSearch search =
        new BreadthFirstSearch(
            new PrunedTreeReader(tree, paths, changed), key.root(), key.query(), elements);
    Optional<FoundNode> found = search.first();
    // A showing match ends a search at its level; anything less needs all levels to be known.
    int matches = search.matchesMet().size();
    boolean decided =
        (matches == 1 || (matches == 0 && mayOverlook))
            && search.levelsSearched() <= last.levels()
            && (!needsShapeCheck(search, journal) || hasSameShape(last.shapeCheck(), search));
    if (!decided) {
      return null;
    }
    Set<Node> unannounced = new HashSet<>(last.unannounced());
    unannounced.addAll(tree.unannounced());
    keep(
        key,
        new CachedSearch(
            mark, search.pathToMatch(), search.levelsSearched(), unannounced, last.shapeCheck()));
    return new Outcome(found, search);
  }

  /** An application that has gone makes the next call fail anyway. */
  private static boolean hasGone(Node root) {
    return !root.equals(root.backend().root()) && !root.backend().exists(root);
  }

  /** A hidden match loses to an earlier hidden match, which may have appeared without an event. */
  private static boolean needsShapeCheck(BreadthFirstSearch search, ChangeJournal journal) {
    return !search.matchesMet().isEmpty()
        && search.levelsSearched() == BreadthFirstSearch.ALL_LEVELS
        && !journal.tellsOfHiddenElements();
  }

  private static boolean hasSameShape(@Nullable ShapeCheck shapeCheck, BreadthFirstSearch search) {
    return shapeCheck != null
        && search.matchDepth() <= shapeCheck.depth()
        && shapeCheck.holds().getAsBoolean();
  }

  /** Roles and titles, of the element or its ancestors, are what toolkits announce. */
  private static boolean usesOnlyAnnouncedAttributes(Query query) {
    return query.conditions().stream()
        .allMatch(
            condition ->
                (condition instanceof Condition.Compare compare
                        && compare.attribute().equals(Attribute.TITLE))
                    || (condition instanceof Condition.Inside inside
                        && usesOnlyAnnouncedAttributes(inside.query()))
                    || (condition instanceof Condition.AnyOf anyOf
                        && anyOf.queries().stream()
                            .allMatch(SearchCache::usesOnlyAnnouncedAttributes)));
  }

  private synchronized @Nullable CachedSearch take(CacheKey key) {
    return cached.remove(key);
  }

  private synchronized void keep(CacheKey key, CachedSearch search) {
    if (search.unannounced().size() <= TreeReader.MOST_UNANNOUNCED) {
      cached.put(key, search);
    }
    if (cached.size() > MOST_SEARCHES) {
      cached.remove(cached.keySet().iterator().next());
    }
  }
}
