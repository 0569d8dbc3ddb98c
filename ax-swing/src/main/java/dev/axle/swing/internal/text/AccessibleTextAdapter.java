package dev.axle.swing.internal.text;

import com.google.common.base.Strings;
import dev.axle.swing.internal.component.ComponentScope;
import dev.axle.swing.internal.describe.PaintedLine;
import dev.axle.swing.internal.describe.PaintedText;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.accessibility.AccessibleExtendedText;
import javax.accessibility.AccessibleText;
import javax.swing.text.AttributeSet;
import javax.swing.text.SimpleAttributeSet;
import org.jspecify.annotations.Nullable;

/** Reads a text, its geometry and its styles from an {@code AccessibleText}. */
public final class AccessibleTextAdapter extends ComponentText {
  private final AccessibleText text;
  private final String content;
  private final Supplier<Point> origin;

  private AccessibleTextAdapter(
      ComponentScope scope,
      Component component,
      AccessibleText text,
      String content,
      Supplier<Point> origin) {
    super(scope, component);
    this.text = text;
    this.content = content;
    this.origin = origin;
  }

  /** Reads a text whose coordinates start at {@code origin} in the component. */
  public static ComponentText of(
      ComponentScope scope,
      Component component,
      AccessibleText text,
      Supplier<Point> origin,
      boolean secret) {
    return new AccessibleTextAdapter(scope, component, text, contentOf(text, secret), origin);
  }

  private static String contentOf(AccessibleText text, boolean secret) {
    int length = text.getCharCount();
    if (secret) {
      return MASK.repeat(length);
    }
    if (text instanceof PaintedText painted) {
      return painted.text();
    }
    return text instanceof AccessibleExtendedText extended
        ? Strings.nullToEmpty(extended.getTextRange(0, length))
        : IntStream.range(0, length)
            .mapToObj(
                index -> Strings.nullToEmpty(text.getAtIndex(AccessibleText.CHARACTER, index)))
            .collect(Collectors.joining());
  }

  /** One line that fills an area of a component. */
  public static ComponentText line(
      ComponentScope scope, Component component, String content, Supplier<Rectangle> area) {
    return new AccessibleTextAdapter(
        scope,
        component,
        new PaintedText(() -> List.of(new PaintedLine(content, area.get())), Point::new),
        content,
        Point::new);
  }

  @Override
  public String string() {
    return content;
  }

  @Override
  public @Nullable Rectangle unitBounds(int index) {
    Rectangle bounds = text.getCharacterBounds(index);
    Point from = origin.get();
    return bounds == null
        ? null
        : new Rectangle(from.x + bounds.x, from.y + bounds.y, bounds.width, bounds.height);
  }

  @Override
  int localIndexAt(Point point) {
    Point from = origin.get();
    return text.getIndexAtPoint(new Point(point.x - from.x, point.y - from.y));
  }

  @Override
  AttributeSet attributes(int index) {
    return Objects.requireNonNullElse(text.getCharacterAttribute(index), SimpleAttributeSet.EMPTY);
  }
}
