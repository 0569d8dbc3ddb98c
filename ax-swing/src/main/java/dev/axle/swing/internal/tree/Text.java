package dev.axle.swing.internal.tree;

import dev.axle.model.ParameterizedAttribute;
import dev.axle.model.Rect;
import dev.axle.model.TextRange;
import dev.axle.model.TextRun;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.Point;
import java.awt.Rectangle;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.swing.text.AttributeSet;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import org.jspecify.annotations.Nullable;

/** A node's text as it is now, and the parameterized attributes that follow from it. */
abstract class Text {
  private final Stage stage;
  private final Component component;

  Text(Stage stage, Component component) {
    this.stage = stage;
    this.component = component;
  }

  abstract String content();

  /** Of the UTF-16 unit at an index, in the component's coordinates. */
  abstract @Nullable Rectangle bounds(int index);

  /** The index of the character at a point; negative if there is none. */
  abstract int indexAt(Point point);

  AttributeSet attributes(int index) {
    return SimpleAttributeSet.EMPTY;
  }

  /** An index up to which the attributes at {@code index} are known to hold. */
  int runEnd(int index) {
    return index + 1;
  }

  /** Where each line starts. */
  List<Integer> lineStarts() {
    String content = content();
    List<Integer> starts = new ArrayList<>(List.of(0));
    for (int end = content.indexOf('\n'); end >= 0; end = content.indexOf('\n', end + 1)) {
      starts.add(end + 1);
    }
    return starts;
  }

  final @Nullable Object answer(ParameterizedAttribute<?, ?> attribute, Object parameter) {
    int length = content().length();
    if (parameter instanceof TextRange range && range.end() <= length) {
      return switch (attribute.name()) {
        case "string_for_range" -> content().substring(range.start(), range.end());
        case "attributed_string_for_range" -> runs(range);
        default -> frame(range);
      };
    }
    stage.layOut();
    if (parameter instanceof dev.axle.model.Point point) {
      return character(indexAt(stage.fromScreen(component, point)));
    }
    if (!(parameter instanceof Integer number) || number < 0) {
      return null;
    }
    return switch (attribute.name()) {
      case "range_for_line" -> line(number);
      case "line_for_index" -> number > length ? null : lineOf(number);
      case "range_for_index" -> character(number);
      default -> number >= length ? null : styleRange(number);
    };
  }

  private @Nullable TextRange line(int number) {
    List<Integer> starts = lineStarts();
    if (number >= starts.size()) {
      return null;
    }
    int end = number + 1 < starts.size() ? starts.get(number + 1) : content().length();
    return new TextRange(starts.get(number), end - starts.get(number));
  }

  private int lineOf(int index) {
    int found = Collections.binarySearch(lineStarts(), index);
    return found >= 0 ? found : -found - 2;
  }

  private @Nullable TextRange character(int index) {
    if (index < 0 || index >= content().length()) {
      return null;
    }
    BreakIterator characters = BreakIterator.getCharacterInstance();
    characters.setText(content());
    int end = characters.following(index);
    int start = characters.previous();
    return new TextRange(start, end - start);
  }

  private @Nullable Rect frame(TextRange range) {
    stage.layOut();
    Rectangle all = bounds(range.start());
    if (all == null) {
      return null;
    }
    if (range.length() == 0) {
      all.width = 0;
    }
    for (int i = range.start() + 1; i < range.end(); i++) {
      Optional.ofNullable(bounds(i)).ifPresent(all::add);
    }
    return stage.toScreen(component, all);
  }

  private List<TextRun> runs(TextRange range) {
    List<TextRun> runs = new ArrayList<>();
    for (int start = range.start(); start < range.end(); ) {
      int end = styleEnd(start, range.end());
      runs.add(
          new TextRun(
              new TextRange(start, end - start), content().substring(start, end), style(start)));
      start = end;
    }
    return runs;
  }

  private TextRange styleRange(int index) {
    Map<String, String> style = style(index);
    int start = index;
    while (start > 0 && (runEnd(start - 1) > start || style(start - 1).equals(style))) {
      start--;
    }
    return new TextRange(start, styleEnd(index, content().length()) - start);
  }

  private int styleEnd(int index, int limit) {
    Map<String, String> style = style(index);
    int end = index;
    while (end < limit && style(end).equals(style)) {
      end = runEnd(end);
    }
    return Math.min(end, limit);
  }

  Font font(AttributeSet attributes) {
    return Objects.requireNonNullElseGet(component.getFont(), () -> Font.decode(null));
  }

  @Nullable Color colour(AttributeSet attributes) {
    return attributes.getAttribute(StyleConstants.Foreground) instanceof Color own
        ? own
        : component.getForeground();
  }

  private Map<String, String> style(int index) {
    AttributeSet attributes = attributes(index);
    Font font = font(attributes);
    Map<String, String> style = new HashMap<>();
    style.put("font_family", font.getFamily());
    style.put("font_size", String.valueOf(font.getSize()));
    Map.of(
            "bold",
            font.isBold() || StyleConstants.isBold(attributes),
            "italic",
            font.isItalic() || StyleConstants.isItalic(attributes),
            "underline",
            StyleConstants.isUnderline(attributes),
            "strikethrough",
            StyleConstants.isStrikeThrough(attributes))
        .forEach((key, holds) -> style.compute(key, (same, none) -> holds ? "true" : null));
    Optional.ofNullable(colour(attributes)).ifPresent(colour -> style.put("color", hex(colour)));
    Optional.ofNullable(
            attributes.getAttribute(StyleConstants.Background) instanceof Color own
                ? own
                : component.getBackground())
        .ifPresent(colour -> style.put("background_color", hex(colour)));
    return style;
  }

  private static String hex(Color colour) {
    return "#%06x".formatted(colour.getRGB() & 0xffffff);
  }
}
