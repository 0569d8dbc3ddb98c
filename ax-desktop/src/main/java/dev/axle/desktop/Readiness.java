package dev.axle.desktop;

import static dev.axle.model.Attribute.FOCUSED;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes an element ready for real input, so that the input cannot land anywhere else. */
final class Readiness {
  /** An element and where to aim at it. */
  record Aim(Element element, Point point) {}

  private final Function<Element, Point> spot;
  private @Nullable Element prepared;
  private String obstacle = "";

  private Readiness(Function<Element, Point> spot) {
    this.spot = spot;
  }

  /** Raises its window, scrolls to it, and waits until it is enabled, at rest and uncovered. */
  static Aim forPointer(Attempt attempt, Function<Element, Point> spot) {
    Readiness readiness = new Readiness(spot);
    return attempt.until(readiness::aim, element -> readiness.obstacle);
  }

  /** Raises its window and gives it the focus. */
  static Element forKeys(Attempt attempt) {
    Element element = attempt.enabled();
    Role role = element.role();
    if (role.isA(Role.APPLICATION)) {
      element
          .getOptional(Attribute.FOCUSED_WINDOW)
          .or(() -> element.getOptional(Attribute.MAIN_WINDOW))
          .orElse(element)
          .perform(Action.RAISE);
      return element;
    }
    raiseWindow(element);
    if (!role.isA(Role.WINDOW) && !isFocused(element)) {
      element.set(FOCUSED, true);
      attempt.confirm(element, () -> isFocused(element), () -> "has not taken the focus");
    }
    return element;
  }

  static void scrollIntoView(Element element) {
    Rect visible = element.visibleFrame();
    if (visible.isEmpty() || !visible.equals(element.get(Attribute.FRAME))) {
      element.perform(Action.SCROLL_TO_VISIBLE);
    }
  }

  private Optional<Aim> aim(Element element) {
    if (!Attempt.isEnabled(element)) {
      return blocked("is not enabled");
    }
    if (!element.equals(prepared)) {
      raiseWindow(element);
      prepared = element;
    }
    if (element.visibleFrame().isEmpty()) {
      element.perform(Action.SCROLL_TO_VISIBLE);
    }
    Rect frame = element.visibleFrame();
    if (frame.isEmpty()) {
      return blocked("is not visible");
    }
    Point point = spot.apply(element);
    if (!element.isVisibleAt(point)) {
      return blocked("is covered at " + point);
    }
    return frame.equals(element.visibleFrame())
        ? Optional.of(new Aim(element, point))
        : blocked("is still moving");
  }

  private Optional<Aim> blocked(String reason) {
    obstacle = reason;
    return Optional.empty();
  }

  private static void raiseWindow(Element element) {
    Optional<Element> window =
        element.role().isA(Role.WINDOW)
            ? Optional.of(element)
            : element.getOptional(Attribute.WINDOW);
    window.ifPresent(found -> found.perform(Action.RAISE));
  }

  private static boolean isFocused(Element element) {
    return element.getOptional(FOCUSED).orElse(false);
  }
}
