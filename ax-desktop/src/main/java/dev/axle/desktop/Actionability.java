package dev.axle.desktop;

import static dev.axle.model.Attribute.FOCUSED;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Point;
import dev.axle.model.Query;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException.Reason;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.element.ElementRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Makes an element ready for real input, so that the input cannot land anywhere else. */
final class Actionability {
  /** An element is at rest if it stays put for two frames of a 60 Hz animation. */
  private static final Duration TWO_FRAMES = Duration.ofMillis(34);

  private static final Query HAS_FOCUS = Query.any().where(FOCUSED, true);

  /** An element, and the point on it for the pointer. */
  record PointerTarget(Element element, Point point) {}

  private final Function<Element, Point> aimPoint;
  private final BiFunction<Element, Point, List<Point>> contacts;
  private Obstacle obstacle = Obstacle.HIDDEN;

  private Actionability(
      Function<Element, Point> aimPoint, BiFunction<Element, Point, List<Point>> contacts) {
    this.contacts = contacts;
    this.aimPoint = aimPoint;
  }

  /** Raises its window, scrolls to it, and waits until it is enabled, at rest and uncovered. */
  static PointerTarget forPointer(LocatorWait wait, Function<Element, Point> aimPoint) {
    return forPointer(wait, aimPoint, (element, point) -> List.of(point));
  }

  /** For input that comes down around the aim point: all of {@code contacts} must be uncovered. */
  static PointerTarget forPointer(
      LocatorWait wait,
      Function<Element, Point> aimPoint,
      BiFunction<Element, Point, List<Point>> contacts) {
    Actionability actionability = new Actionability(aimPoint, contacts);
    return wait.until(actionability::aim, () -> actionability.obstacle);
  }

  /** Raises its window and gives it the focus. */
  static Element forKeys(LocatorWait wait) {
    Element element = wait.enabled();
    if (element.role().isA(Role.APPLICATION)) {
      element
          .getOptional(Attribute.FOCUSED_WINDOW)
          .or(() -> element.getOptional(Attribute.MAIN_WINDOW))
          .orElse(element)
          .perform(Action.RAISE);
    } else if (element.role().isA(Role.WINDOW)) {
      element.perform(Action.RAISE);
      if (element.isWritable(FOCUSED)) {
        element.set(FOCUSED, true);
      }
    } else {
      raiseWindow(element);
      // Even if it claims the focus: it may do so while a modal dialog would get the keys.
      element.set(FOCUSED, true);
      wait.confirm(
          element,
          () -> hasFocusWithin(element),
          () -> new Obstacle(Reason.NOT_FOCUSED, "has not taken the focus"));
    }
    return element;
  }

  static void scrollIntoView(Element element) {
    Rect visible = element.visibleFrame();
    if (visible.isEmpty() || !visible.equals(element.get(Attribute.FRAME))) {
      element.perform(Action.SCROLL_TO_VISIBLE);
    }
  }

  private Optional<PointerTarget> aim(Element element) {
    if (!LocatorWait.isEnabled(element)) {
      return blocked(Obstacle.DISABLED);
    }
    Node node = ElementRegistry.nodeOf(element);
    node.backend().clearWayTo(node);
    raiseWindow(element);
    Rect frame = element.visibleFrame();
    if (frame.isEmpty()) {
      try {
        element.perform(Action.SCROLL_TO_VISIBLE);
      } catch (UnsupportedException hiddenForNow) {
        return blocked(Obstacle.HIDDEN);
      }
      frame = element.visibleFrame();
    }
    if (frame.isEmpty()) {
      return blocked(Obstacle.HIDDEN);
    }
    Deadline rest = Deadline.after(TWO_FRAMES);
    Point point = aimPoint.apply(element);
    Optional<Point> covered =
        contacts.apply(element, point).stream()
            .filter(each -> !element.isVisibleAt(each))
            .findFirst();
    while (covered.isEmpty() && !rest.hasPassed()) {
      LockSupport.parkNanos(rest.remainingNanos());
      Failures.checkInterrupt("waiting for an element to come to rest");
    }
    if (!frame.equals(element.visibleFrame())) {
      return blocked(Obstacle.MOVING);
    }
    return covered.isEmpty()
        ? Optional.of(new PointerTarget(element, point))
        : blocked(new Obstacle(Reason.COVERED, "is covered at " + covered.get()));
  }

  private Optional<PointerTarget> blocked(Obstacle seen) {
    obstacle = seen;
    return Optional.empty();
  }

  private static void raiseWindow(Element element) {
    Optional<Element> window =
        element.role().isA(Role.WINDOW)
            ? Optional.of(element)
            : element.getOptional(Attribute.WINDOW);
    window.ifPresent(found -> found.perform(Action.RAISE));
  }

  /** A list passes the focus on to a row, and a combo box to its field. */
  private static boolean hasFocusWithin(Element element) {
    return element.getOptional(FOCUSED).orElse(false)
        || element.searchOptional(HAS_FOCUS).isPresent();
  }
}
