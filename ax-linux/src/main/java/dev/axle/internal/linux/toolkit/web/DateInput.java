package dev.axle.internal.linux.toolkit.web;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.tree.content.WidgetValues;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.Role;
import dev.axle.model.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A page's input for a date or a time. It has no text, but one small field for each part. */
final class DateInput {
  private static final Set<AtSpiRole> ROLES =
      Set.of(AtSpiRole.PANEL, AtSpiRole.ENTRY, AtSpiRole.TEXT);
  private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?:[T ].*)?");
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
  private static final CharMatcher DATE_SEPARATOR = CharMatcher.anyOf("/.-");
  private static final Splitter PARTS =
      Splitter.onPattern("[^\\p{L}\\d]+|(?<=\\d)T").omitEmptyStrings();
  private static final List<String> DATE_PARTS = List.of("year", "month", "day");
  private static final int MOST_CHILDREN = 12;

  private final Widget input;
  private final List<Widget> fields;

  private DateInput(Widget input, List<Widget> fields) {
    this.input = input;
    this.fields = fields;
  }

  /** Null for any other widget. */
  static @Nullable DateInput of(Widget widget) {
    boolean mayBe =
        widget.raw.role() == AtSpiRole.DATE_EDITOR
            || (ROLES.contains(widget.raw.role())
                && widget.raw.childCount() > 0
                && widget.raw.childCount() <= MOST_CHILDREN
                && "input".equals(widget.raw.attributes().get("tag")));
    List<Widget> fields = mayBe ? fieldsIn(widget) : List.of();
    return fields.size() < 2 ? null : new DateInput(widget, fields);
  }

  /**
   * As it is shown, such as {@code 05/17/2024} or {@code 02:45 PM}; empty while a part is missing.
   */
  String value() {
    List<String> parts = shownParts();
    StringBuilder value = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      // A missing part reads as a placeholder or as 0, by browser.
      boolean missing =
          isHalfOfDay(i)
              ? !parts.get(i).matches("\\p{L}.*")
              : Objects.requireNonNullElse(Ints.tryParse(parts.get(i)), -1)
                  < (i < dateFields() ? 1 : 0);
      if (missing) {
        return "";
      }
      value.append(i == 0 ? "" : separatorBefore(i)).append(parts.get(i));
    }
    return value.toString();
  }

  /** Takes the form that it shows, or that of ISO 8601. */
  void set(String text) {
    if (text.isEmpty()) {
      fields.forEach(field -> RealInput.keys(field, "\\BACKSPACE"));
      input.await(
          "become empty",
          () ->
              shownParts().stream()
                  .allMatch(part -> Objects.requireNonNullElse(Ints.tryParse(part), 0) == 0));
      return;
    }
    List<String> parts = partsOf(text);
    for (int i = 0; i < fields.size(); i++) {
      RealInput.keys(fields.get(i), isHalfOfDay(i) ? parts.get(i).substring(0, 1) : parts.get(i));
    }
    input.await("take " + Texts.quoteBriefly(text), () -> shownParts().equals(parts));
  }

  private List<String> partsOf(String text) {
    List<String> parts = new ArrayList<>(PARTS.splitToList(text.toUpperCase(Locale.ROOT)));
    if (ISO_DATE.matcher(text).matches() && fields.size() >= DATE_PARTS.size()) {
      List<String> iso = List.copyOf(parts);
      for (int i = 0; i < DATE_PARTS.size(); i++) {
        int kind = datePartOf(fields.get(i));
        parts.set(i, iso.get(kind < 0 ? i : kind));
      }
    }
    int hourIndex = dateFields();
    Integer hour = parts.size() > hourIndex ? Ints.tryParse(parts.get(hourIndex)) : null;
    if (isHalfOfDay(fields.size() - 1)
        && parts.size() == fields.size() - 1
        && hour != null
        && hour < 24) {
      parts.set(hourIndex, String.valueOf((hour + 11) % 12 + 1));
      parts.add(hour < 12 ? "AM" : "PM");
    }
    if (parts.size() != fields.size()) {
      throw new IllegalArgumentException(
          "%s takes %s, not %s."
              .formatted(
                  input.label(),
                  String.join(", ", input.view.each(fields, Widget::title)),
                  Texts.quoteBriefly(text)));
    }
    return parts.stream().map(DateInput::padded).toList();
  }

  private List<String> shownParts() {
    return input.view.each(
        fields,
        field ->
            padded(
                field
                    .raw
                    .attributes()
                    .getOrDefault("valuetext", field.rawText().string())
                    .toUpperCase(Locale.ROOT)));
  }

  /** An input shows a date, a time, or a date and then a time. */
  private int dateFields() {
    String shown = separators();
    return DATE_SEPARATOR.matchesAnyOf(shown) || shown.indexOf(':') < 0
        ? Math.min(DATE_PARTS.size(), fields.size())
        : 0;
  }

  private boolean isHalfOfDay(int index) {
    Widget field = fields.get(index);
    return index == fields.size() - 1
        && index >= dateFields() + 2
        && (!field.is(Role.STEPPER)
            || Objects.equals(WidgetValues.maximum(field), 2.0)
            || shownParts().get(index).matches("\\p{L}+"));
  }

  private String separatorBefore(int index) {
    if (index < dateFields()) {
      String marks = DATE_SEPARATOR.retainFrom(separators());
      return marks.isEmpty() ? " " : marks.substring(0, 1);
    }
    return index == dateFields() || isHalfOfDay(index) ? " " : ":";
  }

  private String separators() {
    AtSpiElement words = TreeWalk.descendant(input, 2, part -> part.is(Role.STATIC_TEXT));
    return input.rawText().withEmbeddedText() + (words == null ? "" : words.title());
  }

  /**
   * Its index in {@link #DATE_PARTS}, by its range or else its English name; -1 if neither tells.
   */
  private static int datePartOf(Widget field) {
    double most = Objects.requireNonNullElse(WidgetValues.maximum(field), 0.0);
    if (most == 12 || most == 31) {
      return most == 12 ? 1 : 2;
    }
    String name = field.title().toLowerCase(Locale.ROOT);
    int named = Iterables.indexOf(DATE_PARTS, name::startsWith);
    return named < 0 && most > 31 && most < 1e7 ? 0 : named;
  }

  private static String padded(String part) {
    return !part.isEmpty() && DIGIT.matchesAllOf(part) ? Strings.padStart(part, 2, '0') : part;
  }

  private static List<Widget> fieldsIn(Widget input) {
    return input
        .view
        .filter(
            TreeWalk.descendants(input, part -> !part.is(Role.BUTTON)),
            part -> part instanceof Widget && (part.is(Role.STEPPER) || part.is(Role.TEXT_FIELD)))
        .stream()
        .map(Widget.class::cast)
        .toList();
  }
}
