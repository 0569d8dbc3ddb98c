package dev.axle.swing.internal.tree;

import dev.axle.model.Rect;
import dev.axle.model.TextRange;
import dev.axle.model.TextRun;
import dev.axle.model.internal.text.TextSource;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.swing.text.AttributeSet;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import org.jspecify.annotations.Nullable;

/** A node's text as it is now, and the parameterized attributes that follow from it. */
abstract class Text implements TextSource {
  /** What stands for each UTF-16 unit of a password, as on the accessibility bus. */
  static final String MASK = "•";

  private final Stage stage;
  private final Component component;

  Text(Stage stage, Component component) {
    this.stage = stage;
    this.component = component;
  }

  /** Of the UTF-16 unit at an index, in the component's coordinates. */
  abstract @Nullable Rectangle unitBounds(int index);

  /** The index of the character at a point; negative if there is none. */
  abstract int localIndexAt(Point point);

  AttributeSet attributes(int index) {
    return SimpleAttributeSet.EMPTY;
  }

  /** Returns a range around an index in which the attributes are known to be the same. */
  TextRange attributeRange(int index) {
    return new TextRange(index, 1);
  }

  @Override
  public final @Nullable Rect bounds(TextRange range) {
    stage.layOut();
    Rectangle all = unitBounds(range.start());
    if (all == null) {
      return null;
    }
    if (range.length() == 0) {
      all.width = 0;
    }
    for (int i = range.start() + 1; i < range.end(); i++) {
      Optional.ofNullable(unitBounds(i)).ifPresent(all::add);
    }
    return stage.toScreen(component, all);
  }

  @Override
  public final @Nullable Integer indexAt(dev.axle.model.Point point) {
    int index = localIndexAt(stage.fromScreen(component, point));
    return index < 0 ? null : index;
  }

  @Override
  public final TextRun styleAt(int index) {
    TextRange range = attributeRange(index);
    return new TextRun(range, string().substring(range.start(), range.end()), style(index));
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
