package dev.axle.model.internal.element;

import static dev.axle.model.Attribute.CHECKED;
import static dev.axle.model.Attribute.MAX_VALUE;
import static dev.axle.model.Attribute.MIN_VALUE;
import static dev.axle.model.Attribute.VALUE;

import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.SyntaxException;
import dev.axle.model.internal.text.Texts;
import java.util.List;
import java.util.Map;

/** Turns what a user gives for an attribute into what a back end takes. */
final class ValueCoercion {
  private ValueCoercion() {}

  static Object convert(LiveElement element, Attribute<?> attribute, Object given) {
    if (!attribute.equals(VALUE)) {
      if (!attribute.type().isInstance(given)) {
        throw new IllegalArgumentException(
            attribute + " takes a " + attribute.type().getSimpleName() + ".");
      }
      return withNodes(given);
    }
    Map<Attribute<?>, Object> now = element.getAll(List.of(VALUE, MIN_VALUE, MAX_VALUE));
    String text = Attribute.format(given);
    if (now.get(VALUE) instanceof Boolean) {
      return parse(element, CHECKED, text, "true or false");
    }
    if (!(now.get(VALUE) instanceof Double)) {
      return text;
    }
    double number = parse(element, MIN_VALUE, text, "a number");
    if (now.get(MIN_VALUE) instanceof Double least
        && now.get(MAX_VALUE) instanceof Double most
        && least < most
        && (number < least || number > most)) {
      throw new IllegalArgumentException(
          "%s takes a number from %s to %s, not %s."
              .formatted(element.label(), Texts.number(least), Texts.number(most), text));
    }
    return number;
  }

  private static <T> T parse(LiveElement element, Attribute<T> like, String text, String wanted) {
    try {
      return like.parse(text);
    } catch (SyntaxException e) {
      throw new IllegalArgumentException(
          element.label() + " takes " + wanted + ", not " + Texts.quoteBriefly(text) + ".", e);
    }
  }

  private static Object withNodes(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(ValueCoercion::withNodes).toList();
    }
    return value instanceof Element element ? ElementRegistry.nodeOf(element) : value;
  }
}
