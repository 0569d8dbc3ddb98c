package dev.axle.model.internal.search;

import static dev.axle.model.Attribute.ROLE;
import static dev.axle.model.Attribute.SHOWING;
import static dev.axle.model.Attribute.TITLE;
import static java.util.stream.Collectors.joining;

import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.NoMatchException;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.backend.TreeReader;
import dev.axle.model.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One breadth-first search. Each batch reads one level of the tree for one condition. */
public final class BreadthFirstSearch {
  static final int ALL_LEVELS = Integer.MAX_VALUE;
  private static final int MOST_LISTED = 5;
  private static final List<Role> ROW_HOLDERS = List.of(Role.LIST, Role.TABLE);

  private final TreeReader tree;
  private final Function<Node, Element> elements;
  private final Query query;
  private final VisitedTree visited;
  private final QueryFilter filter;
  private final List<VisitedNode> matchesMet = new ArrayList<>();
  private final List<List<VisitedNode>> levels = new ArrayList<>();
  private int levelsSearched = ALL_LEVELS;
  private @Nullable Predicate<VisitedNode> promising;
  private @Nullable List<VisitedNode> virtualLists;

  /** Takes {@code elements} to give predicates something to look at. */
  public BreadthFirstSearch(Node root, Query query, Function<Node, Element> elements) {
    this(readerFor(root, query), root, query, elements);
  }

  BreadthFirstSearch(TreeReader tree, Node root, Query query, Function<Node, Element> elements) {
    this.tree = tree;
    this.elements = elements;
    this.query = query;
    this.visited = new VisitedTree(tree, root);
    this.filter = new QueryFilter(visited, elements);
  }

  static TreeReader readerFor(Node root, Query query) {
    Set<Attribute<?>> likely = QueryFilter.attributesOf(query);
    likely.addAll(List.of(TITLE, SHOWING));
    return root.backend().walk(root, BatchReads.sources(likely));
  }

  /** The first match that is showing, or else the first. */
  public Optional<FoundNode> first() {
    if (query.isStrict()) {
      return only();
    }
    List<VisitedNode> showingAlike = new ArrayList<>();
    for (List<VisitedNode> level = next(List.of(visited.root));
        !level.isEmpty();
        level = next(level)) {
      List<VisitedNode> matches = filter.fitting(query, visited.root, level);
      matchesMet.addAll(matches);
      visited.load(matches, List.of(SHOWING));
      List<VisitedNode> shown =
          QueryFilter.keep(matches, entry -> Boolean.TRUE.equals(visited.value(entry, SHOWING)));
      Optional<FoundNode> showing = firstThere(filter.exactAmong(query, visited.root, shown));
      if (showing.isPresent()) {
        levelsSearched = level.get(0).depth;
        return showing;
      }
      showingAlike.addAll(shown);
    }
    return firstThere(showingAlike)
        .or(() -> firstThere(filter.exactFirst(query, visited.root, matchesMet)));
  }

  public List<FoundNode> all() {
    return found(filter.exactFirst(query, visited.root, allMatches()));
  }

  private List<VisitedNode> allMatches() {
    return filter.fitting(query, visited.root, visited.descendants(List.of(visited.root)));
  }

  /** After a search that found nothing: what came nearest, and what was not entered. */
  public String explainMiss() {
    List<String> lines = new ArrayList<>(List.of(new NearMisses(visited, filter, query).explain()));
    for (FoundNode container : found(visited.partial())) {
      lines.add(
          container
              + " has over 10,000 children, and only those on screen were searched."
              + " Reach the others with select(item), scrollTo(), cell_for_column_and_row or child(index).");
    }
    for (FoundNode list : found(virtualLists())) {
      lines.add(
          list
              + " holds more rows than it shows, and only those on screen or near it were searched."
              + " select(item) and scrollTo() scroll it to the others.");
    }
    return String.join("\n", lines);
  }

  /** After a search that found nothing: whether a list holds rows that it could not see. */
  boolean missedRows() {
    return !virtualLists().isEmpty() || !visited.partial().isEmpty();
  }

  private List<VisitedNode> virtualLists() {
    if (virtualLists == null) {
      List<VisitedNode> all = new ArrayList<>(List.of(visited.root));
      all.addAll(visited.descendants(all));
      visited.load(all, List.of(ROLE));
      virtualLists =
          QueryFilter.keep(
              all,
              entry ->
                  !entry.partial
                      && ROW_HOLDERS.stream().anyMatch(visited.role(entry)::isA)
                      && entry.node.backend().holdsMoreRows(entry.node));
    }
    return virtualLists;
  }

  /** Every match that {@link #first} came across. */
  List<VisitedNode> matchesMet() {
    return matchesMet;
  }

  /** How far down {@link #first} went before a showing match ended it; else {@link #ALL_LEVELS}. */
  int levelsSearched() {
    return levelsSearched;
  }

  /** The first match met and its ancestors; empty if there was none. */
  List<Node> pathToMatch() {
    List<Node> path = new ArrayList<>();
    for (VisitedNode up = matchesMet.isEmpty() ? null : matchesMet.get(0);
        up != null;
        up = up.parent) {
      path.add(up.node);
    }
    return path;
  }

  int matchDepth() {
    return matchesMet.get(0).depth;
  }

  /** The nodes on the levels above the first match. */
  List<Node> aboveMatch() {
    return levels.stream().limit(matchDepth()).flatMap(List::stream).map(up -> up.node).toList();
  }

  /** The level below, less the branches that are known to hold no match. */
  private List<VisitedNode> next(List<VisitedNode> level) {
    levels.add(level);
    List<VisitedNode> below = visited.below(level);
    if (promising == null && visited.size() > BranchPruner.FEWEST_NODES) {
      Set<Node> paths = BranchPruner.of(tree, visited.root.node, query, elements).orElse(null);
      promising = entry -> paths == null || paths.contains(entry.node);
    }
    return promising == null ? below : QueryFilter.keep(below, promising);
  }

  private Optional<FoundNode> only() {
    List<VisitedNode> matches = allMatches();
    List<VisitedNode> exact = filter.exactAmong(query, visited.root, matches);
    List<FoundNode> all = found(exact.isEmpty() ? matches : exact);
    if (all.size() > 1) {
      throw new NoMatchException(
          NoMatchException.Reason.AMBIGUOUS,
          "%s elements fit %s, which allows one. Narrow it, or choose with :nth.\n%s%s"
              .formatted(
                  all.size(),
                  Texts.shorten(query),
                  all.stream().limit(MOST_LISTED).map(match -> "  " + match).collect(joining("\n")),
                  all.size() > MOST_LISTED ? "\n  …" : ""));
    }
    return all.stream().findFirst();
  }

  private Optional<FoundNode> firstThere(List<VisitedNode> entries) {
    for (VisitedNode entry : entries) {
      List<FoundNode> found = found(List.of(entry));
      if (!found.isEmpty()) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  private List<FoundNode> found(List<VisitedNode> entries) {
    visited.load(entries, List.of(ROLE, TITLE));
    return entries.stream()
        .filter(entry -> !entry.gone)
        .map(entry -> new FoundNode(entry.node, visited.role(entry), visited.title(entry)))
        .toList();
  }
}
