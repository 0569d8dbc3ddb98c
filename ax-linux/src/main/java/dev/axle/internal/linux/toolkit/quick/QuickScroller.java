package dev.axle.internal.linux.toolkit.quick;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.Clipping;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.internal.Deadline;
import dev.axle.mouse.Mouse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Scrolls a Qt Quick view. Its scroll bars take no position, but their steps are immediate. The
 * wheel does the rest, and after it the view glides on for a while.
 */
final class QuickScroller {
  private static final int MOST_ROUNDS = 200;
  private static final int FEW_ITEMS = 6;
  private static final int MOST_NOTCHES = 20;
  private static final int PIXELS_PER_NOTCH = 72;
  private static final Duration MOVE_TIMEOUT = Duration.ofSeconds(2);
  private static final Duration QUIET = Duration.ofMillis(150);
  private static final Set<Role> TAKE_THE_WHEEL =
      Set.of(Role.SLIDER, Role.STEPPER, Role.COMBO_BOX, Role.SCROLL_AREA);

  private final QuickWidget area;
  private final boolean vertical;

  private QuickScroller(QuickWidget area, boolean vertical) {
    this.area = area;
    this.vertical = vertical;
  }

  static void reveal(QuickWidget item) {
    List<QuickWidget> chain = new ArrayList<>(List.of(item));
    for (AtSpiElement clipper : Clipping.clippers(item)) {
      if (clipper instanceof QuickWidget area && !area.is(Role.WINDOW)) {
        chain.add(area);
      }
    }
    // An inner area must show before the wheel can turn it.
    for (int i = chain.size() - 1; i > 1; i--) {
      reveal(chain.get(i - 1), chain.get(i));
    }
    chain.stream().skip(1).forEach(area -> reveal(item, area));
  }

  static void reveal(QuickWidget item, QuickWidget area) {
    if (!item.place().isEmpty()) {
      new QuickScroller(area, true).bringIn(item);
      new QuickScroller(area, false).bringIn(item);
    }
  }

  /**
   * Pages through the open list of a combo box, down and then up, until {@code found} holds. The
   * arrow keys move only its highlight, and without gliding.
   */
  static boolean search(QuickWidget list, BooleanSupplier found) {
    QuickScroller scroller = new QuickScroller(list, true);
    for (String key : List.of("\\DOWN", "\\UP")) {
      // A list may wrap around.
      Set<Object> pages = new HashSet<>();
      while (!found.getAsBoolean() && !scroller.isShort() && pages.add(scroller.page())) {
        Object before = scroller.page();
        RealInput.keyboard(list).type(key.repeat(Math.max(1, scroller.page().size())));
        list.view.awaitEffect(() -> !before.equals(scroller.page()), Deadline.after(MOVE_TIMEOUT));
      }
    }
    return found.getAsBoolean();
  }

  /** Returns whether the view has moved. */
  static boolean turnPage(QuickWidget list, int direction) {
    return new QuickScroller(list, true).turnWheel(direction * list.place().height());
  }

  private void bringIn(QuickWidget item) {
    QuickWidget bar = bar();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int gap = gap(item);
      if (gap == 0) {
        return;
      }
      if (bar == null) {
        if (!turnWheel(gap) || gap(item) == gap) {
          return;
        }
      } else {
        bar.doAction(gap > 0 ? "Increase" : "Decrease");
        // A step is a tenth of the content, which may jump over the item.
        if (gap(item) == gap || (long) gap(item) * gap < 0) {
          bar = null;
        }
      }
    }
  }

  /** How far the item sticks out of the area: past its end, or if negative before its start. */
  private int gap(QuickWidget item) {
    Rect own = item.place();
    Rect port = area.place();
    int before = start(own) - start(port);
    int past = before + length(own) - length(port);
    if (own.isEmpty() || before * (long) past <= 0) {
      return 0;
    }
    return before < 0 ? Math.max(before, past) : Math.min(before, past);
  }

  /** A list does not say how long it is. One that shows a few items, none cut off, has no more. */
  private boolean isShort() {
    return !choices().isEmpty()
        && choices().size() <= FEW_ITEMS
        && page().size() == choices().size();
  }

  /** The titles of the items that show whole. */
  private List<String> page() {
    return area.view.each(area.view.filter(choices(), item -> gap(item) == 0), Widget::title);
  }

  private List<QuickWidget> choices() {
    return area.view.filter(
        content(),
        item -> (item.is(Role.MENU_ITEM) || item.is(Role.ROW)) && !item.place().isEmpty());
  }

  /** Returns whether the content moved. */
  private boolean turnWheel(int pixels) {
    if (Clipping.visibleFrame(area).isEmpty() || !area.view.application().hasDisplay()) {
      return false;
    }
    QuickInput.requireUnblocked(area);
    int count = Ints.constrainToRange(Math.abs(pixels) / PIXELS_PER_NOTCH, 1, MOST_NOTCHES);
    int notches = pixels < 0 ? -count : count;
    RealInput.bringForward(area);
    Mouse mouse = RealInput.mouse(area);
    mouse.moveTo(pointForWheel());
    Object before = places();
    mouse.scroll(vertical ? 0 : notches, vertical ? notches : 0);
    boolean moved =
        area.view.awaitEffect(() -> !before.equals(places()), Deadline.after(MOVE_TIMEOUT));
    QuickInput.awaitRest(area.view, this::places, QUIET);
    return moved;
  }

  /** KDE's style lets the wheel change a slider or a box under the pointer. */
  private Point pointForWheel() {
    Rect visible = Clipping.visibleFrame(area);
    List<AtSpiElement> takers =
        area.view.filter(
            TreeWalk.descendants(area, AtSpiElement::isShowing), it -> it.isAny(TAKE_THE_WHEEL));
    Point edge = new Point(visible.x() + 2, visible.center().y());
    return takers.isEmpty() ? visible.center() : edge;
  }

  private Object places() {
    return area.view.each(content(), QuickWidget::place);
  }

  private List<QuickWidget> content() {
    List<QuickWidget> content = new ArrayList<>();
    for (QuickWidget item : area.view.filter(area.items(), it -> !it.is(Role.SCROLL_BAR))) {
      // A pop-up may wrap its list in a ScrollView.
      content.addAll(
          item.is(Role.SCROLL_AREA) || item.is(Role.LIST) ? item.items() : List.of(item));
    }
    return content;
  }

  private @Nullable QuickWidget bar() {
    return Iterables.getFirst(
        area.view.filter(
            QuickRoles.itemsOf(area, AtSpiRole.SCROLL_BAR),
            bar ->
                !bar.place().isEmpty() && (bar.place().height() > bar.place().width()) == vertical),
        null);
  }

  private int start(Rect rect) {
    return vertical ? rect.y() : rect.x();
  }

  private int length(Rect rect) {
    return vertical ? rect.height() : rect.width();
  }
}
