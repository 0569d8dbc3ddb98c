package dev.axle.swing.internal.tree;

import com.google.common.base.Strings;
import dev.axle.model.Role;
import dev.axle.swing.internal.describe.Line;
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

/** Text that an {@code AccessibleText} gives. */
final class ContextText extends Text {
  private final AccessibleText text;
  private final String content;
  private final Supplier<Point> origin;

  ContextText(ContextNode node, AccessibleText text, String content) {
    this(node.stage, node.component, text, content, () -> node.area().getLocation());
  }

  private ContextText(
      Stage stage,
      Component component,
      AccessibleText text,
      String content,
      Supplier<Point> origin) {
    super(stage, component);
    this.text = text;
    this.content = content;
    this.origin = origin;
  }

  static Text of(ContextNode node, AccessibleText text) {
    int length = text.getCharCount();
    if (node.role().isA(Role.SECURE_TEXT_FIELD)) {
      return new ContextText(node, text, MASK.repeat(length));
    }
    String content =
        text instanceof AccessibleExtendedText extended
            ? extended.getTextRange(0, length)
            : IntStream.range(0, length)
                .mapToObj(
                    index -> Strings.nullToEmpty(text.getAtIndex(AccessibleText.CHARACTER, index)))
                .collect(Collectors.joining());
    return new ContextText(node, text, Strings.nullToEmpty(content));
  }

  /** One line that fills an area of a component. */
  static Text line(Stage stage, Component component, String content, Supplier<Rectangle> area) {
    return new ContextText(
        stage,
        component,
        new PaintedText(() -> List.of(new Line(content, area.get())), Point::new),
        content,
        Point::new);
  }

  @Override
  public String string() {
    return content;
  }

  @Override
  @Nullable Rectangle unitBounds(int index) {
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
