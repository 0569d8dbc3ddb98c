package dev.axle.model.internal.search;

import static dev.axle.model.Attribute.ROLE;
import static dev.axle.model.Attribute.SHOWING;
import static dev.axle.model.Attribute.TITLE;
import static java.util.stream.Collectors.joining;

import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.NoMatchException;
import dev.axle.model.Query;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.backend.TreeReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One breadth-first search: a level of the tree, and one condition, to each batch. */
public final class Search {
  static final int ALL_LEVELS = Integer.MAX_VALUE;
  private static final int MOST_LISTED = 5;

  private final TreeReader tree;
  private final Function<Node, Element> elements;
  private final Query query;
  private final Walk walk;
  private final Sieve sieve;
  private final List<Entry> matchesMet = new ArrayList<>();
  private final List<List<Entry>> levels = new ArrayList<>();
  private int levelsSearched = ALL_LEVELS;
  private @Nullable Predicate<Entry> promising;

  /** Takes {@code elements} to give predicates something to look at. */
  public Search(Node root, Query query, Function<Node, Element> elements) {
    this(readerFor(root, query), root, query, elements);
  }

  Search(TreeReader tree, Node root, Query query, Function<Node, Element> elements) {
    this.tree = tree;
    this.elements = elements;
    this.query = query;
    this.walk = new Walk(tree, root);
    this.sieve = new Sieve(walk, elements);
  }

  static TreeReader readerFor(Node root, Query query) {
    Set<Attribute<?>> likely = Sieve.attributesOf(query);
    likely.addAll(List.of(TITLE, SHOWING));
    return root.backend().walk(root, Reads.sources(likely));
  }

  /** The first match that is showing, or else the first. */
  public Optional<Found> first() {
    if (query.isStrict()) {
      return only();
    }
    Optional<Found> firstHidden = Optional.empty();
    for (List<Entry> level = next(List.of(walk.root)); !level.isEmpty(); level = next(level)) {
      List<Entry> matches = sieve.fitting(query, walk.root, level);
      matchesMet.addAll(matches);
      walk.load(matches, List.of(SHOWING));
      Optional<Found> showing =
          firstThere(Sieve.keep(matches, entry -> Boolean.TRUE.equals(walk.value(entry, SHOWING))));
      if (showing.isPresent()) {
        levelsSearched = level.get(0).depth;
        return showing;
      }
      firstHidden = firstHidden.or(() -> firstThere(matches));
    }
    return firstHidden;
  }

  public List<Found> all() {
    return found(sieve.fitting(query, walk.root, walk.descendants(List.of(walk.root))));
  }

  /** After a search that found nothing: what came nearest, and what was not entered. */
  public String explainMiss() {
    return new NearMisses(walk, sieve, query).explain();
  }

  /** Every match that {@link #first} came across. */
  List<Entry> matchesMet() {
    return matchesMet;
  }

  /** How far down {@link #first} went before a showing match ended it; else {@link #ALL_LEVELS}. */
  int levelsSearched() {
    return levelsSearched;
  }

  /** The first match met and its ancestors; empty if there was none. */
  List<Node> wayToMatch() {
    List<Node> way = new ArrayList<>();
    for (Entry up = matchesMet.isEmpty() ? null : matchesMet.get(0); up != null; up = up.parent) {
      way.add(up.node);
    }
    return way;
  }

  int matchDepth() {
    return matchesMet.get(0).depth;
  }

  /** The nodes on the levels above the first match. */
  List<Node> aboveMatch() {
    return levels.stream().limit(matchDepth()).flatMap(List::stream).map(up -> up.node).toList();
  }

  /** The level below, less the branches that are known to hold no match. */
  private List<Entry> next(List<Entry> level) {
    levels.add(level);
    List<Entry> below = walk.below(level);
    if (promising == null && walk.size() > Shortlist.FEWEST_NODES) {
      Set<Node> ways = Shortlist.of(tree, walk.root.node, query, elements).orElse(null);
      promising = entry -> ways == null || ways.contains(entry.node);
    }
    return promising == null ? below : Sieve.keep(below, promising);
  }

  private Optional<Found> only() {
    List<Found> all = all();
    if (all.size() > 1) {
      throw new NoMatchException(
          "%s elements fit %s, which allows one. Narrow it, or choose with :nth.\n%s%s"
              .formatted(
                  all.size(),
                  query,
                  all.stream().limit(MOST_LISTED).map(match -> "  " + match).collect(joining("\n")),
                  all.size() > MOST_LISTED ? "\n  …" : ""));
    }
    return all.stream().findFirst();
  }

  private Optional<Found> firstThere(List<Entry> entries) {
    for (Entry entry : entries) {
      List<Found> found = found(List.of(entry));
      if (!found.isEmpty()) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  private List<Found> found(List<Entry> entries) {
    walk.load(entries, List.of(ROLE, TITLE));
    return entries.stream()
        .filter(entry -> !entry.gone)
        .map(entry -> new Found(entry.node, walk.role(entry), walk.title(entry)))
        .toList();
  }
}
