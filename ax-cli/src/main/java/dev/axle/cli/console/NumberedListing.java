package dev.axle.cli.console;

import static java.util.stream.Collectors.joining;

import dev.axle.model.Element;
import dev.axle.model.NoMatchException;
import dev.axle.model.internal.text.Contrast;
import dev.axle.model.internal.text.Names;
import dev.axle.model.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The numbered items that the console lists. A number that the user has been given never comes to
 * mean another element.
 */
final class NumberedListing {
  private static final int MOST_CHANGES_TOLD = 10;

  private final SortedMap<Integer, ListingItem> items = new TreeMap<>();
  private int lastNumber;

  NumberedListing(List<ListingItem> first) {
    first.forEach(item -> items.put(++lastNumber, item));
  }

  List<String> lines() {
    return items.keySet().stream().map(this::line).toList();
  }

  List<String> labels() {
    return items.values().stream()
        .map(ListingItem::label)
        .filter(label -> !label.isEmpty())
        .distinct()
        .toList();
  }

  /** Takes in the current items, and describes how they differ. */
  List<String> follow(List<ListingItem> now) {
    Map<Element, ListingItem> fresh = new LinkedHashMap<>();
    now.forEach(item -> fresh.put(item.element(), item));
    List<String> changes = new ArrayList<>();
    for (int number : List.copyOf(items.keySet())) {
      ListingItem before = get(number);
      ListingItem after = fresh.remove(before.element());
      if (after == null) {
        changes.add("Gone: " + line(number));
        items.remove(number);
      } else {
        items.put(number, after);
        if (!after.changesByItself() && !withoutFocus(after).equals(withoutFocus(before))) {
          changes.add("Changed: " + line(number));
        }
      }
    }
    for (ListingItem added : fresh.values()) {
      items.put(++lastNumber, added);
      changes.add("New: " + line(lastNumber));
    }
    return changes.size() <= MOST_CHANGES_TOLD
        ? changes
        : List.of(changes.size() + " items changed. Type b to list them.");
  }

  ListingItem get(int number) {
    ListingItem item = items.get(number);
    if (item == null) {
      throw new NoMatchException(
          number <= lastNumber
              ? "Item " + number + " has gone. Type b to list what is here."
              : "There is no item "
                  + number
                  + ". Type b to list what is here. Put a label that is a number in quotes.");
    }
    return item;
  }

  /** The item with that label in any letter case, or else the only one whose label starts so. */
  ListingItem get(String label) {
    String wanted = fold(label);
    List<Integer> fits = numbers(item -> fold(item.label()).equals(wanted));
    if (fits.isEmpty() && !wanted.isEmpty()) {
      fits = numbers(item -> fold(item.label()).startsWith(wanted));
    }
    // A field wins over the text that labels it.
    List<Integer> operable =
        fits.stream().filter(number -> get(number).words().endsWith(", operable")).toList();
    if (fits.size() == 1
        || (operable.size() == 1
            && fits.stream().map(number -> get(number).label()).distinct().count() == 1)) {
      return get(fits.size() == 1 ? fits.get(0) : operable.get(0));
    }
    if (fits.isEmpty()) {
      String nearest =
          Names.nearest(label, labels()).stream().map(Texts::quoteBriefly).collect(joining(", "));
      throw new NoMatchException(
          "Nothing here is labelled "
              + Texts.quoteBriefly(label)
              + ". "
              + (nearest.isEmpty()
                  ? "Use a number."
                  : "The nearest are " + nearest + "." + Contrast.hint(label, labels())));
    }
    throw new NoMatchException(
        "Several fit "
            + Texts.quoteBriefly(label)
            + ". Use a number:\n"
            + fits.stream().map(this::line).collect(joining("\n")));
  }

  private List<Integer> numbers(Predicate<ListingItem> fits) {
    return items.keySet().stream().filter(number -> fits.test(get(number))).toList();
  }

  private String line(int number) {
    return number + ". " + get(number).words();
  }

  // The focus comes and goes each time the user turns to the terminal.
  private static String withoutFocus(ListingItem item) {
    return item.words().replace(", focused", "");
  }

  private static String fold(String label) {
    return Texts.asRead(label).toLowerCase(Locale.ROOT);
  }
}
