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
 * Repeats a search for one element without walking the whole tree again. If the last walk met one
 * match or none, a match now is that one, or lies where the application has announced a change, or
 * where it announces none. Those parts are read afresh, and the result counts only if they hold
 * exactly one match. So no value is ever taken from memory, and "no match" means a whole walk,
 * except to a {@link #glance}.
 */
public final class SearchCache {
  private static final int MOST_SEARCHES = 256;

  /** The match, or else what came nearest. */
  public record Outcome(Optional<FoundNode> found, Supplier<String> explanation) {}

  private record Key(Node root, Query query) {}

  /**
   * What a walk knew at a place in the journal.
   *
   * @param way the one match and its ancestors; empty if there was none
   * @param levels how far down it looked
   * @param guard for a hidden match, where hidden elements come unannounced
   */
  private record Memo(
      long mark, List<Node> way, int levels, Set<Node> unannounced, @Nullable Guard guard) {}

  /** Tells whether the tree still has the same elements down to that depth. */
  private record Guard(int depth, BooleanSupplier holds) {}

  private final Function<Node, Element> elements;
  private final Map<Key, Memo> memos = new LinkedHashMap<>();

  /** Takes {@code elements} to give predicates something to look at. */
  public SearchCache(Function<Node, Element> elements) {
    this.elements = elements;
  }

  /** The same answer as {@link BreadthFirstSearch#first}. */
  public Outcome first(Node root, Query query) {
    return search(new Key(root, query), false);
  }

  /**
   * For a wait, which looks again anyway: the same match as {@link #first} if it gives one, but it
   * may overlook a match that has come unannounced.
   */
  public Optional<FoundNode> glance(Node root, Query query) {
    return search(new Key(root, query), true).found();
  }

  private Outcome search(Key key, boolean mayOverlook) {
    ChangeJournal journal =
        !key.query().isStrict() && restsOnAnnouncedFacts(key.query())
            ? key.root().backend().journal().orElse(null)
            : null;
    if (journal == null) {
      BreadthFirstSearch search = new BreadthFirstSearch(key.root(), key.query(), elements);
      return new Outcome(search.first(), search::explainMiss);
    }
    long mark = journal.mark();
    Memo last = take(key);
    Outcome revisited = last == null ? null : revisit(key, last, journal, mark, mayOverlook);
    return revisited != null ? revisited : walk(key, journal, mark);
  }

  private Outcome walk(Key key, ChangeJournal journal, long mark) {
    TreeReader tree = BreadthFirstSearch.readerFor(key.root(), key.query());
    BreadthFirstSearch search = new BreadthFirstSearch(tree, key.root(), key.query(), elements);
    Optional<FoundNode> found = search.first();
    if (search.matchesMet().size() <= 1) {
      Guard guard =
          needsGuard(search, journal)
              ? tree.watchChildren(search.aboveMatch())
                  .map(holds -> new Guard(search.matchDepth(), holds))
                  .orElse(null)
              : null;
      keep(
          key,
          new Memo(mark, search.wayToMatch(), search.levelsSearched(), tree.unannounced(), guard));
    }
    return new Outcome(found, search::explainMiss);
  }

  /** Null if it takes a whole walk to know. */
  private @Nullable Outcome revisit(
      Key key, Memo last, ChangeJournal journal, long mark, boolean mayOverlook) {
    Set<Node> suspects = journal.changedSince(last.mark()).map(HashSet::new).orElse(null);
    if (suspects == null
        || (suspects.isEmpty() && last.way().isEmpty() && !mayOverlook)
        || hasGone(key.root())) {
      return null;
    }
    suspects.addAll(last.unannounced());
    TreeReader tree = journal.narrowWalk();
    AncestorPaths ways = new AncestorPaths(tree, key.root(), last.way(), suspects);
    if (ways.isBroken()) {
      return null;
    }
    BreadthFirstSearch search =
        new BreadthFirstSearch(
            new PrunedTreeReader(tree, ways, suspects), key.root(), key.query(), elements);
    Optional<FoundNode> found = search.first();
    // A showing match ends a search at its level; anything less needs all levels to be known.
    int matches = search.matchesMet().size();
    boolean decided =
        (matches == 1 || (matches == 0 && mayOverlook))
            && search.levelsSearched() <= last.levels()
            && (!needsGuard(search, journal) || guards(last.guard(), search));
    if (!decided) {
      return null;
    }
    Set<Node> unannounced = new HashSet<>(last.unannounced());
    unannounced.addAll(tree.unannounced());
    keep(
        key,
        new Memo(mark, search.wayToMatch(), search.levelsSearched(), unannounced, last.guard()));
    return new Outcome(found, search::explainMiss);
  }

  /** An application that has gone makes the next call fail anyway. */
  private static boolean hasGone(Node root) {
    return !root.equals(root.backend().root()) && !root.backend().exists(root);
  }

  /** A hidden match loses to a hidden namesake that comes before it. */
  private static boolean needsGuard(BreadthFirstSearch search, ChangeJournal journal) {
    return !search.matchesMet().isEmpty()
        && search.levelsSearched() == BreadthFirstSearch.ALL_LEVELS
        && !journal.tellsOfHiddenElements();
  }

  private static boolean guards(@Nullable Guard guard, BreadthFirstSearch search) {
    return guard != null && search.matchDepth() <= guard.depth() && guard.holds().getAsBoolean();
  }

  /** Roles and titles, of the element or its ancestors, are what toolkits announce. */
  private static boolean restsOnAnnouncedFacts(Query query) {
    return query.conditions().stream()
        .allMatch(
            condition ->
                (condition instanceof Condition.Compare compare
                        && compare.attribute().equals(Attribute.TITLE))
                    || (condition instanceof Condition.Inside inside
                        && restsOnAnnouncedFacts(inside.query()))
                    || (condition instanceof Condition.AnyOf anyOf
                        && anyOf.queries().stream().allMatch(SearchCache::restsOnAnnouncedFacts)));
  }

  private synchronized @Nullable Memo take(Key key) {
    return memos.remove(key);
  }

  private synchronized void keep(Key key, Memo memo) {
    if (memo.unannounced().size() <= TreeReader.MOST_UNANNOUNCED) {
      memos.put(key, memo);
    }
    if (memos.size() > MOST_SEARCHES) {
      memos.remove(memos.keySet().iterator().next());
    }
  }
}
