package dev.axle.model.internal.search;

import dev.axle.model.Attribute;
import dev.axle.model.Condition;
import dev.axle.model.Element;
import dev.axle.model.Query;
import dev.axle.model.internal.backend.Journal;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.backend.TreeReader;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Repeats a search for one element without walking the whole tree again. If the last walk met one
 * match or none, a match now is that one, or lies where the application has announced a change, or
 * where it announces none. Those parts are read afresh, and the result counts only if they hold
 * exactly one match. So no value is ever taken from memory, and "no match" always means a whole
 * walk.
 */
public final class SearchMemory {
  private static final int MOST_SEARCHES = 256;

  private record Key(Node root, Query query) {}

  /**
   * What a walk knew at a place in the journal.
   *
   * @param way the one match and its ancestors; empty if there was none
   * @param levels how far down it looked
   */
  private record Memo(long mark, List<Node> way, int levels, Set<Node> unannounced) {}

  private final Map<Key, Memo> memos = new LinkedHashMap<>();

  /** The same answer as {@link Search#first}. */
  public Optional<Found> first(Node root, Query query, Function<Node, Element> elements) {
    Optional<Journal> journal =
        !query.isStrict() && restsOnAnnouncedFacts(query)
            ? root.backend().journal()
            : Optional.empty();
    if (journal.isEmpty()) {
      return new Search(root, query, elements).first();
    }
    Key key = new Key(root, query);
    long mark = journal.get().mark();
    Memo memo = take(key);
    return Optional.ofNullable(memo)
        .flatMap(last -> revisit(key, last, journal.get(), mark, elements))
        .or(() -> walk(key, journal.get(), mark, elements));
  }

  private Optional<Found> walk(
      Key key, Journal journal, long mark, Function<Node, Element> elements) {
    TreeReader tree = Search.readerFor(key.root(), key.query());
    Search search = new Search(tree, key.root(), key.query(), elements);
    Optional<Found> found = search.first();
    // A hidden match could never be confirmed where hidden elements come unannounced.
    boolean hiddenInVain =
        found.isPresent()
            && search.levelsSearched() == Search.ALL_LEVELS
            && !journal.tellsOfHiddenElements();
    if (search.matchesMet().size() <= 1 && !hiddenInVain) {
      keep(key, new Memo(mark, search.wayToMatch(), search.levelsSearched(), tree.unannounced()));
    }
    return found;
  }

  private Optional<Found> revisit(
      Key key, Memo last, Journal journal, long mark, Function<Node, Element> elements) {
    Set<Node> suspects = journal.changedSince(last.mark()).map(HashSet::new).orElse(null);
    if (suspects == null
        || (suspects.isEmpty() && last.way().isEmpty())
        || !key.root().backend().exists(key.root())) {
      return Optional.empty();
    }
    suspects.addAll(last.unannounced());
    Pruned tree = new Pruned(journal.narrowWalk(), key.root());
    tree.keepWay(last.way());
    tree.keepSubtrees(suspects);
    tree.checkWays();
    Search search = new Search(tree, key.root(), key.query(), elements);
    Optional<Found> found = search.first();
    // A showing match ends a search at its level; a hidden one stands only if all the rest is
    // known.
    int levels = search.levelsSearched();
    boolean decided =
        search.matchesMet().size() == 1
            && levels <= last.levels()
            && (levels != Search.ALL_LEVELS || journal.tellsOfHiddenElements());
    if (!decided) {
      return Optional.empty();
    }
    Set<Node> unannounced = new HashSet<>(last.unannounced());
    unannounced.addAll(tree.unannounced());
    keep(key, new Memo(mark, search.wayToMatch(), levels, unannounced));
    return found;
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
                        && anyOf.queries().stream().allMatch(SearchMemory::restsOnAnnouncedFacts)));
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
