package dev.axle.internal.linux.toolkit.quick;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.ScreenCoordinates;
import dev.axle.model.Point;
import dev.axle.model.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the item that a click would reach. Qt's own answer is whatever lies on top, even if it is
 * scrolled out of view or lets input through, and it ignores modal pop-ups.
 */
final class QuickHitTest {
  private static final int DEEPEST = 200;
  private static final Set<Role> PASSIVE =
      Set.of(Role.STATIC_TEXT, Role.HEADING, Role.IMAGE, Role.SEPARATOR);

  private QuickHitTest() {}

  /** Null if nothing under {@code root} is there. Around a modal dialog it is that dialog. */
  static @Nullable Widget at(QuickWidget root, Point point) {
    if (!root.isWindow()) {
      return below(root, point);
    }
    QuickWidget modal = QuickDialogs.modalIn(root);
    for (QuickWidget popup : Lists.reverse(QuickPopups.in(root))) {
      if (popup.covers(point)) {
        return Objects.requireNonNullElse(below(popup, point), popup);
      }
      if (popup.equals(modal)) {
        return modal;
      }
    }
    return below(root, point);
  }

  private static @Nullable Widget below(QuickWidget root, Point point) {
    List<QuickWidget> stack = new ArrayList<>(covering(root, point, DEEPEST));
    // Only Qt knows of an item that its z puts in front.
    ObjectRef named =
        root.raw.descendantAt(ScreenCoordinates.toToolkit(root, point), root.coordinates());
    QuickWidget top =
        stack.stream()
            .filter(item -> item.raw.ref().equals(named))
            .findFirst()
            .orElseGet(() -> Iterables.getLast(stack, null));
    if (top == null || !top.isAny(PASSIVE)) {
      return top;
    }
    // A caption that is drawn over a control lets the click through to it.
    List<QuickWidget> under = root.view.filter(stack, item -> !item.isAny(PASSIVE));
    QuickWidget next = Iterables.getLast(under, null);
    boolean isControl =
        next != null && (next.isDelegate() || (next.isFocusable() && !next.is(Role.GROUP)));
    return isControl && !TreeWalk.widgetAncestors(top).contains(next) ? next : top;
  }

  /** The items at a point, in the order in which they are drawn. */
  private static List<QuickWidget> covering(QuickWidget parent, Point point, int depth) {
    return parent
        .view
        .each(
            depth == 0 ? List.<QuickWidget>of() : parent.drawnItems(),
            item -> {
              List<QuickWidget> found = new ArrayList<>();
              if (!item.isInWindow() || QuickPopups.isPopup(item.raw)) {
                return found;
              }
              boolean covers = item.covers(point);
              if (covers && !letsInputThrough(item)) {
                found.add(item);
              }
              // A plain container does not clip its children.
              if (covers || (item.raw.childCount() > 0 && item.is(Role.GROUP))) {
                found.addAll(covering(item, point, depth - 1));
              }
              return found;
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Of the containers only a Pane, a Page and their kinds take the mouse. */
  private static boolean letsInputThrough(QuickWidget item) {
    return switch (item.raw.role()) {
      // A tip goes when the pointer leaves for it, and an indicator never takes input.
      case TOOL_TIP, UNKNOWN -> true;
      case FILLER, LAYERED_PANE -> !item.isFocusable() && !QmlTypes.endsWith(item.raw, "MouseArea");
      case PANEL -> QmlTypes.endsWith(item.raw, "QQuickItem", "Layout");
      default -> false;
    };
  }
}
