package dev.axle.cli.console;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Role;
import dev.axle.model.Snapshot;
import dev.axle.model.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One line of a listing: an element, the label that names it, and what a screen reader says. */
record ListingItem(Element element, String label, String words, boolean changesByItself) {
  static final List<Attribute<?>> ATTRIBUTES =
      List.of(
          Attribute.TITLE,
          Attribute.TITLE_UI_ELEMENT,
          Attribute.VALUE,
          Attribute.ENABLED,
          Attribute.FOCUSED,
          Attribute.SELECTED,
          Attribute.CHECKED,
          Attribute.EXPANDED,
          Attribute.EDITABLE,
          Attribute.ACTIONS);

  private static final List<Role> WRAPPERS = List.of(Role.GROUP, Role.SCROLL_AREA, Role.SEPARATOR);
  private static final List<Action> OPERATIONS =
      List.of(Action.PRESS, Action.PICK, Action.INCREMENT);

  /** Its children, with what each wrapper holds in place of the wrapper. */
  static List<ListingItem> below(Snapshot parent) {
    return content(parent).map(ListingItem::of).toList();
  }

  static ListingItem of(Snapshot element) {
    String label = label(element);
    List<String> words = new ArrayList<>();
    words.add(
        element.role().description() + (label.isEmpty() ? "" : " " + Texts.quoteBriefly(label)));
    element
        .get(Attribute.VALUE)
        .filter(value -> !(value instanceof Boolean) && !value.equals("") && !value.equals(label))
        .filter(value -> !element.role().isA(Role.SECURE_TEXT_FIELD))
        .ifPresent(value -> words.add("value " + Texts.quoteBriefly(Attribute.format(value))));
    element.get(Attribute.CHECKED).ifPresent(on -> words.add(on ? "checked" : "not checked"));
    element.get(Attribute.EXPANDED).ifPresent(on -> words.add(on ? "expanded" : "collapsed"));
    for (Attribute<Boolean> state : List.of(Attribute.SELECTED, Attribute.FOCUSED)) {
      element.get(state).filter(on -> on).ifPresent(on -> words.add(state.name()));
    }
    long inside = content(element).count();
    if (inside > 0) {
      words.add(
          inside
              + " inside"
              + (element.notes().contains(Snapshot.Note.PARTIAL) ? " on screen" : ""));
    }
    if (!element.get(Attribute.ENABLED).orElse(true)) {
      words.add("disabled");
    } else if (isOperable(element)) {
      words.add("operable");
    }
    return new ListingItem(
        element.element().orElseThrow(),
        label,
        String.join(", ", words),
        element.role().isA(Role.PROGRESS_INDICATOR));
  }

  /** Whether it only holds others, and has nothing of its own to say. */
  static boolean isWrapper(Snapshot element) {
    Role role = element.role();
    boolean isPlain =
        WRAPPERS.contains(role) || !Role.values().contains(role) || role.equals(Role.ELEMENT);
    boolean isSilent =
        element.title().isBlank() && element.get(Attribute.VALUE).orElse("").equals("");
    // The item that opens a menu has said its name.
    return role.equals(Role.MENU) || (isPlain && isSilent && !isOperable(element));
  }

  private static Stream<Snapshot> content(Snapshot parent) {
    return parent.children().stream()
        .filter(child -> !child.role().isA(Role.SCROLL_BAR))
        .flatMap(child -> isWrapper(child) ? content(child) : Stream.of(child));
  }

  private static boolean isOperable(Snapshot element) {
    return element.get(Attribute.EDITABLE).orElse(false)
        || element.get(Attribute.ACTIONS).orElse(List.of()).stream().anyMatch(OPERATIONS::contains);
  }

  private static String label(Snapshot element) {
    Optional<String> own =
        Stream.of(element.title(), element.values().get(Attribute.TITLE_UI_ELEMENT))
            .filter(String.class::isInstance)
            .map(text -> Texts.normalize((String) text))
            .filter(text -> !text.isEmpty())
            .findFirst();
    // A row goes by the first thing in it.
    return own.or(
            () ->
                element.role().isA(Role.ROW)
                    ? content(element).map(ListingItem::label).findFirst()
                    : Optional.empty())
        .orElse("");
  }
}
