package dev.axle.swing.internal.text;

import dev.axle.model.Rect;
import dev.axle.model.TextRange;
import dev.axle.model.TextRun;
import dev.axle.model.internal.backend.TextSource;
import dev.axle.swing.internal.component.ComponentScope;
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

/**
 * A component's text at one moment. Subclasses answer in the component's coordinates and with
 * Swing's attributes. This class converts those to screen pixels and to the model's styles.
 */
public abstract class ComponentText implements TextSource {
  /** What stands for each UTF-16 unit of a password, as on the accessibility bus. */
  static final String MASK = "•";

  private final ComponentScope scope;
  private final Component component;

  ComponentText(ComponentScope scope, Component component) {
    this.scope = scope;
    this.component = component;
  }

  /** Returns the bounds of the UTF-16 unit at an index, in the component's coordinates. */
  public abstract @Nullable Rectangle unitBounds(int index);

  /** Returns the index of the character at a point of the component, or a negative number. */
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
    scope.layOut();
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
    return scope.toScreen(component, all);
  }

  @Override
  public final @Nullable Integer indexAt(dev.axle.model.Point point) {
    int index = localIndexAt(scope.fromScreen(component, point));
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
