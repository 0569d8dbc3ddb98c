package dev.axle.cli.console;

import com.google.common.collect.Lists;
import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Locator;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.ElementGoneException;
import dev.axle.model.NoMatchException;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.Snapshot;
import dev.axle.model.internal.text.Texts;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Keeps the console's current element and its listing. Its methods return the lines to print. */
final class TreeNavigator {
  static final String PLACE_HAS_GONE = "Where you were has gone.";

  private final Desktop desktop;

  /** The current element and its ancestors, nearest first; empty among the applications. */
  private List<Element> way = List.of();

  private Supplier<List<ListingItem>> source = List::of;
  private NumberedListing listing = new NumberedListing(List.of());
  private Set<Element> knownWindows = Set.of();

  TreeNavigator(Desktop desktop) {
    this.desktop = desktop;
  }

  NumberedListing listing() {
    return listing;
  }

  Optional<Element> application() {
    return Lists.reverse(way).stream().findFirst();
  }

  Element current() {
    if (way.isEmpty()) {
      throw new NoMatchException("This is the list of applications. Type the number of one first.");
    }
    return way.get(0);
  }

  /** The nearest ancestor that is no mere wrapper; empty above an application. */
  Optional<Element> parent() {
    return way.stream()
        .skip(1)
        .filter(up -> up.exists() && !ListingItem.isWrapper(up.snapshot(ListingItem.ATTRIBUTES, 0)))
        .findFirst();
  }

  List<String> goUp() {
    return parent().map(this::goTo).orElseGet(this::goToApplications);
  }

  List<String> listAgain() {
    return way.isEmpty() ? goToApplications() : listCurrent();
  }

  List<String> goToApplications() {
    List<ListingItem> applications = applications();
    way = List.of();
    source = this::applications;
    return list("Applications: " + applications.size() + ".", applications);
  }

  List<String> goTo(Element element) {
    way = Stream.concat(Stream.of(element), element.ancestors().stream()).toList();
    knownWindows = Set.copyOf(windows());
    return listCurrent();
  }

  private List<String> listCurrent() {
    Element element = current();
    Snapshot copy = copy(element);
    source = () -> ListingItem.below(copy(element));
    return list(
        "In " + ListingItem.of(copy).words() + ".", withNewWindows(ListingItem.below(copy)));
  }

  List<String> find(Query query) {
    current();
    Element root = application().orElseThrow();
    List<ListingItem> found = items(root.searchAll(query));
    if (found.isEmpty()) {
      // This throws, with the elements that came nearest.
      found = items(List.of(Locator.of(root).find(query).withTimeout(Duration.ZERO).element()));
    }
    source = () -> items(root.searchAll(query));
    return list(found.size() + " found.", found);
  }

  /** Describes what has changed since the last listing. */
  List<String> follow() {
    if (!way.isEmpty() && !isThere(current())) {
      List<String> lines =
          way.stream()
              .filter(TreeNavigator::isThere)
              .findFirst()
              .map(this::goTo)
              .orElseGet(this::goToApplications);
      return Lists.asList(PLACE_HAS_GONE, lines.toArray(String[]::new));
    }
    return listing.follow(withNewWindows(source.get()));
  }

  /** A window that has opened since the user came here is listed wherever that is. */
  private List<ListingItem> withNewWindows(List<ListingItem> items) {
    List<Element> opened = new ArrayList<>(windows());
    opened.removeAll(knownWindows);
    items.forEach(item -> opened.remove(item.element()));
    return Stream.concat(items.stream(), items(opened).stream()).toList();
  }

  private List<String> list(String heading, List<ListingItem> items) {
    listing = new NumberedListing(items);
    return Lists.asList(heading, listing.lines().toArray(String[]::new));
  }

  private List<Element> windows() {
    return application().flatMap(root -> root.getOptional(Attribute.WINDOWS)).orElse(List.of());
  }

  private List<ListingItem> applications() {
    List<ListingItem> items = new ArrayList<>();
    for (App app : desktop.apps()) {
      String words = "application " + Texts.quoteBriefly(app.name()) + ", process " + app.pid();
      app.elementNow()
          .ifPresent(root -> items.add(new ListingItem(root, app.name(), words, false)));
    }
    return items;
  }

  private static boolean isThere(Element element) {
    return element.exists()
        && (element.role().isA(Role.APPLICATION) || element.parent().isPresent());
  }

  private static List<ListingItem> items(List<Element> elements) {
    List<ListingItem> items = new ArrayList<>();
    for (Element element : elements) {
      try {
        items.add(ListingItem.of(copy(element)));
      } catch (ElementGoneException goneMeanwhile) {
        // It is no longer one of them.
      }
    }
    return items;
  }

  private static Snapshot copy(Element element) {
    return element.snapshot(ListingItem.ATTRIBUTES, Integer.MAX_VALUE);
  }
}
