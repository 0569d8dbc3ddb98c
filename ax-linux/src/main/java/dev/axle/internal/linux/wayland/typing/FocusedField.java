package dev.axle.internal.linux.wayland.typing;

import com.google.common.base.CharMatcher;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Role;
import dev.axle.model.TextRange;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.element.ChangeWaiter;
import dev.axle.model.internal.element.ElementRegistry;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An element that has the keyboard focus and takes text. */
record FocusedField(Element element) {
  private static final CharMatcher DOTS = CharMatcher.anyOf("•●∗*");

  /** What a field shows. A password shows as dots. */
  record Shown(String text, TextRange selection) {
    String beforeSelection() {
      return text.substring(0, Math.min(selection.start(), text.length()));
    }

    String afterSelection() {
      return text.substring(Math.min(selection.end(), text.length()));
    }
  }

  /** A part of a field may claim the focus too, as the viewport of Qt's text area does. */
  static Optional<FocusedField> around(Element focus) {
    return Stream.concat(
            Stream.of(focus),
            focus
                .parent()
                .filter(parent -> parent.getOptional(Attribute.FOCUSED).orElse(false))
                .stream())
        .filter(element -> element.isWritable(Attribute.SELECTED_TEXT))
        .findFirst()
        .map(FocusedField::new);
  }

  Shown shown() {
    Map<Attribute<?>, Object> values =
        element.getAll(List.of(Attribute.VALUE, Attribute.SELECTED_TEXT_RANGE));
    String text = values.get(Attribute.VALUE) instanceof String value ? value : element.text();
    return new Shown(
        text,
        values.get(Attribute.SELECTED_TEXT_RANGE) instanceof TextRange range
            ? range
            : new TextRange(text.length(), 0));
  }

  /** Some fields give themselves away only by their dots. */
  boolean hidesText() {
    if (element.role().isA(Role.SECURE_TEXT_FIELD)) {
      return true;
    }
    String text = shown().text();
    return !text.isEmpty() && DOTS.matchesAllOf(text);
  }

  /** Whether the toolkit can put that text in with no key. */
  boolean takesInsertion(String text) {
    Node node = ElementRegistry.nodeOf(element);
    return node.backend().insertsText(node, text);
  }

  /**
   * Qt inserts into a field of one line by setting all of its text. That skips the validator,
   * clears the undo history and sends no {@code textEdited}.
   */
  boolean insertsAsIfTyped() {
    return !element.toolkit().startsWith("Qt") || element.role().isA(Role.TEXT_AREA);
  }

  boolean await(Deadline deadline, Predicate<Shown> condition) {
    return ChangeWaiter.holds(element, deadline, () -> condition.test(shown()));
  }

  String label() {
    return ElementRegistry.label(element);
  }
}
