package dev.axle.model.selector;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.axle.model.Attribute;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.Snapshot;
import dev.axle.model.internal.search.AsRead;
import dev.axle.model.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The shortest stable selector of each element in a snapshot: one that fits it alone, by name if it
 * can, then by a named ancestor, and only then by position. Values and coordinates are never used.
 */
public final class Selectors {
  /** What names an element, best first. Take the snapshot with at least these. */
  public static final List<Attribute<?>> ATTRIBUTES =
      List.of(
          Attribute.TITLE,
          Attribute.TITLE_UI_ELEMENT,
          Attribute.IDENTIFIER,
          Attribute.PLACEHOLDER,
          Attribute.DESCRIPTION);

  private static final int LONGEST_NAME = 80;
  private static final int MOST_CONTENT_TRIED = 12;

  /** An element with its place in pre-order, where its descendants follow it up to {@code end}. */
  private static final class Place {
    final Snapshot element;
    final @Nullable Place parent;
    final int order;
    final int depth;
    final List<Name> names;
    int end;

    Place(Snapshot element, @Nullable Place parent, int order) {
      this.element = element;
      this.parent = parent;
      this.order = order;
      this.names = names(element);
      this.depth = parent == null ? 0 : parent.depth + 1;
    }
  }

  private record Name(Attribute<?> attribute, String text) {
    Name asRead() {
      return new Name(attribute, Texts.asRead(text));
    }
  }

  /** A query and all that fits it, in pre-order. */
  private record Candidate(Query query, @Nullable Name name, List<Place> fits) {}

  private final List<Place> inOrder = new ArrayList<>();
  private final IdentityHashMap<Snapshot, Place> places = new IdentityHashMap<>();
  private final ListMultimap<Name, Place> byName = ArrayListMultimap.create();
  private final Map<Query, Candidate> described = new HashMap<>();

  private Selectors(Snapshot root) {
    index(root, null);
  }

  /** Selectors for searches that start at {@code root}. */
  public static Selectors in(Snapshot root) {
    return new Selectors(root);
  }

  /**
   * A query that fits that element and no other.
   *
   * @throws IllegalArgumentException unless it is one of the objects below the root
   */
  public synchronized Query shortest(Snapshot element) {
    Place place = places.get(element);
    if (place == null || place.parent == null) {
      throw new IllegalArgumentException(
          element.describe() + " is not below the root of the snapshot.");
    }
    return alone(place).orElseGet(() -> byAncestor(place));
  }

  /** A query without ancestors or a position that fits only this. */
  private Optional<Query> alone(Place place) {
    return descriptions(place).stream()
        .filter(description -> description.fits().size() == 1)
        .map(Candidate::query)
        .findFirst()
        .or(() -> byContent(place));
  }

  /** Rows and groups are known by what they hold. */
  private Optional<Query> byContent(Place place) {
    Role role = place.element.role();
    int end = Math.min(place.end, place.order + 1 + MOST_CONTENT_TRIED);
    for (Place held : inOrder.subList(place.order + 1, end)) {
      for (Candidate content : descriptions(held)) {
        if (!content.query().conditions().isEmpty()
            && content.fits().stream().allMatch(fit -> isHeldOnlyBy(fit, place))) {
          return Optional.of(Query.of(role).has(content.query()));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isHeldOnlyBy(Place held, Place holder) {
    for (Place up = held.parent; up != null && up.parent != null; up = up.parent) {
      if (up.order != holder.order && up.element.role().isA(holder.element.role())) {
        return false;
      }
    }
    return true;
  }

  private Query byAncestor(Place place) {
    List<Candidate> own = descriptions(place);
    for (Place up = place.parent; up != null && up.parent != null; up = up.parent) {
      Optional<Query> anchor = alone(up);
      if (anchor.isPresent()) {
        for (Candidate description : own) {
          if (under(up, description).size() == 1) {
            return description.query().inside(anchor.get());
          }
        }
        return numbered(
            own.get(0).query().inside(anchor.get()), own.get(0), under(up, own.get(0)), place);
      }
    }
    return numbered(own.get(0).query(), own.get(0), own.get(0).fits(), place);
  }

  /** Elements that only read like the name come after those that have it. */
  private static Query numbered(Query query, Candidate own, List<Place> fits, Place place) {
    Comparator<Place> breadthFirst =
        Comparator.<Place>comparingInt(fit -> fit.depth).thenComparingInt(fit -> fit.order);
    return query.nth(
        1
            + (int)
                fits.stream()
                    .filter(fit -> breadthFirst.compare(fit, place) < 0)
                    .filter(fit -> own.name() == null || fit.names.contains(own.name()))
                    .count());
  }

  private List<Place> under(Place ancestor, Candidate description) {
    return description
        .fits()
        .subList(
            firstAfter(ancestor.order, description), firstAfter(ancestor.end - 1, description));
  }

  private int firstAfter(int order, Candidate description) {
    int found =
        Collections.binarySearch(
            description.fits(), inOrder.get(order), Comparator.comparingInt(fit -> fit.order));
    return found >= 0 ? found + 1 : -found - 1;
  }

  private List<Candidate> descriptions(Place place) {
    Role role = place.element.role();
    List<Candidate> descriptions = new ArrayList<>();
    for (Name name : place.names) {
      descriptions.add(
          describe(
              Query.of(role).where(name.attribute(), name.text()),
              name,
              byName.get(name.asRead())));
    }
    // A main window's title follows its document.
    boolean roleFirst = role.equals(Role.STANDARD_WINDOW);
    descriptions.add(roleFirst ? 0 : descriptions.size(), describe(Query.of(role), null, inOrder));
    return descriptions;
  }

  private Candidate describe(Query query, @Nullable Name name, List<Place> candidates) {
    return described.computeIfAbsent(
        query,
        key ->
            new Candidate(
                query,
                name,
                candidates.stream()
                    .filter(fit -> fit.parent != null && fit.element.role().isA(query.role()))
                    .toList()));
  }

  private void index(Snapshot element, @Nullable Place parent) {
    Place place = new Place(element, parent, inOrder.size());
    places.putIfAbsent(element, place);
    inOrder.add(place);
    for (Attribute<?> attribute : ATTRIBUTES) {
      if (element.values().get(attribute) instanceof String text && !text.isEmpty()) {
        AsRead.readings(element.role(), attribute, text).stream()
            .map(reading -> new Name(attribute, reading).asRead())
            .distinct()
            .forEach(name -> byName.put(name, place));
      }
    }
    for (Snapshot child : element.children()) {
      index(child, place);
    }
    place.end = inOrder.size();
  }

  private static List<Name> names(Snapshot element) {
    List<Name> names = new ArrayList<>();
    for (Attribute<?> attribute : ATTRIBUTES) {
      String text =
          element.values().get(attribute) instanceof String value ? Texts.normalize(value) : "";
      if (!text.isEmpty() && text.length() <= LONGEST_NAME) {
        names.add(new Name(attribute, text));
      }
    }
    return names;
  }
}
