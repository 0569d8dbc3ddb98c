package dev.axle.model.internal.element;

import static dev.axle.model.Attribute.FRAME;
import static dev.axle.model.Attribute.SHOWING;

import dev.axle.model.Attribute;
import dev.axle.model.Point;
import dev.axle.model.Query;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.backend.AttributeBatch;
import dev.axle.model.internal.backend.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Works out which part of an element is on the screen, and where to aim at it. */
final class ElementVisibility {
  private static final Rect NOWHERE = new Rect(0, 0, 0, 0);

  private ElementVisibility() {}

  static boolean isVisibleAt(LiveElement element, Point point) {
    Node hit = element.visibleFrame().contains(point) ? element.backend().nodeAt(point) : null;
    return hit != null
        && (hit.equals(element.node) || element.elements.wrap(hit).ancestors().contains(element));
  }

  static Point point(LiveElement element) {
    Rect visible = element.visibleFrame();
    if (visible.isEmpty()) {
      throw new UnsupportedException(
          "No part of "
              + element.label()
              + " is visible. Scroll to it first, or use a locator, which does.");
    }
    return element
        .getOptional(Attribute.ACTIVATION_POINT)
        .filter(visible::contains)
        .orElseGet(() -> withoutNestedRows(element, visible).center());
  }

  /** The frame of an open row in a web page's tree includes its rows, which would get the click. */
  private static Rect withoutNestedRows(LiveElement element, Rect visible) {
    if (!element.role().isA(Role.ROW) || !element.getOptional(Attribute.EXPANDED).orElse(false)) {
      return visible;
    }
    Rect nested =
        element
            .searchOptional(Query.of(Role.ROW))
            .flatMap(row -> row.getOptional(FRAME))
            .orElse(NOWHERE);
    if (nested.isEmpty() || nested.y() <= element.get(FRAME).y()) {
      return visible;
    }
    int height = Math.min(visible.height(), nested.y() - visible.y());
    if (height <= 0) {
      throw new UnsupportedException(
          "Only the rows inside " + element.label() + " are visible. Scroll to it first.");
    }
    return new Rect(visible.x(), visible.y(), visible.width(), height);
  }

  static Rect visibleFrame(LiveElement element) {
    Map<Attribute<?>, Object> own = element.getAll(List.of(FRAME, SHOWING, Attribute.ROLE));
    if (!(own.get(FRAME) instanceof Rect frame) || Boolean.FALSE.equals(own.get(SHOWING))) {
      return NOWHERE;
    }
    List<Node> clipping = new ArrayList<>();
    boolean floats = isSurface(element.lastRole());
    for (LiveElement ancestor : floats ? List.<LiveElement>of() : Ancestry.ancestors(element)) {
      Role role = ancestor.lastRole();
      if (isSurface(role) || role.isA(Role.SCROLL_AREA) || role.isA(Role.WEB_AREA)) {
        clipping.add(ancestor.node);
      }
      if (isSurface(role)) {
        break;
      }
    }
    AttributeBatch frames = element.backend().read(clipping, List.of(FRAME));
    Rect visible = frame;
    for (int i = 0; i < clipping.size(); i++) {
      if (frames.get(i, FRAME) instanceof Rect clip && !clip.isEmpty()) {
        visible = visible.intersection(clip);
      }
    }
    return visible.isEmpty() ? visible : element.backend().onScreen(visible);
  }

  /** Windows, menus and tips lie over their ancestors, which do not clip them. */
  private static boolean isSurface(Role role) {
    return Stream.of(Role.WINDOW, Role.MENU, Role.TOOL_TIP).anyMatch(role::isA);
  }
}
