package dev.axle.internal.linux.toolkit.gtk;

import com.google.common.collect.Lists;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Plans how the Tab key takes the focus to a widget. A list box selects each row that the focus
 * passes, and a side bar then changes the page, so the route avoids list boxes where it can.
 */
final class Gtk4FocusRoute {
  private final Widget target;

  /** The window's elements in reading order, which is nearly always the order of the focus. */
  private final List<AtSpiElement> ring;

  private final Set<AtSpiElement> rows;
  private final Set<AtSpiElement> selected;

  Gtk4FocusRoute(Widget target) {
    this.target = target;
    AtSpiElement window =
        TreeWalk.ancestor(target, above -> above.isTopLevel() || above.is(Role.DIALOG));
    ring = window == null ? List.of() : inReadingOrder(window);
    Set<Widget> above = new HashSet<>(TreeWalk.widgetAncestors(target));
    rows = new HashSet<>(target.view.filter(ring, each -> selectsOnFocus(each, above)));
    selected = new HashSet<>(target.view.filter(List.copyOf(rows), Gtk4FocusRoute::isSelected));
  }

  /** Says whether to go backwards. It may first move the focus to a field near the target. */
  boolean start() {
    if (rows.isEmpty() || !ring.contains(target)) {
      return false;
    }
    List<AtSpiElement> before = clearStretch(-1);
    List<AtSpiElement> after = clearStretch(1);
    if (holdsFocus(before)) {
      return false;
    }
    if (holdsFocus(after)) {
      return true;
    }
    AtSpiElement earlier = firstField(before);
    AtSpiElement field = earlier != null ? earlier : firstField(after);
    if (field != null) {
      field.actions().focus();
    }
    return earlier == null && field != null;
  }

  /** Puts back the selection of the list boxes that could not be avoided. */
  void restoreSelection() {
    List<AtSpiElement> changed =
        target.view.filter(
            List.copyOf(rows), row -> row.exists() && isSelected(row) != selected.contains(row));
    for (AtSpiElement row : changed) {
      target.view.scope().forget();
      if (isSelected(row) != selected.contains(row)) {
        row.backingWidget().actions().requestSelection(selected.contains(row));
      }
    }
  }

  /** The elements from the target outwards, up to the first row of a list box. */
  private List<AtSpiElement> clearStretch(int direction) {
    List<AtSpiElement> stretch = new ArrayList<>();
    int from = ring.indexOf(target);
    for (int step = 1; step < ring.size(); step++) {
      AtSpiElement next = ring.get(Math.floorMod(from + direction * step, ring.size()));
      if (rows.contains(next)) {
        break;
      }
      stretch.add(next);
    }
    return stretch;
  }

  private boolean holdsFocus(List<AtSpiElement> stretch) {
    return target.view.filter(stretch, AtSpiElement::isFocused).stream()
        .anyMatch(this::isOutsideRows);
  }

  /** A click on a field focuses it and does nothing else. */
  private @Nullable AtSpiElement firstField(List<AtSpiElement> stretch) {
    return target
        .view
        .filter(
            stretch,
            each ->
                (each.is(Role.TEXT_FIELD) || each.is(Role.TEXT_AREA))
                    && each.isShowing()
                    && each.isEnabled())
        .stream()
        .filter(this::isOutsideRows)
        .findFirst()
        .orElse(null);
  }

  private boolean isOutsideRows(AtSpiElement element) {
    return TreeWalk.ancestor(element, rows::contains) == null;
  }

  /** A list view has the action, and moves its focus without selecting. */
  private static boolean selectsOnFocus(AtSpiElement element, Set<Widget> aboveTarget) {
    if (!(element instanceof Widget row) || !row.is(Role.ROW) || row.selected() == null) {
      return false;
    }
    Widget list = row.containerWidget();
    return list != null
        && !aboveTarget.contains(list)
        && list.is(Role.LIST)
        && list.isShowing()
        && !list.actionNames().contains("list.select-all");
  }

  private static boolean isSelected(AtSpiElement row) {
    return Objects.equals(row.selected(), true);
  }

  private static List<AtSpiElement> inReadingOrder(AtSpiElement window) {
    // This walk reads a level at a time, so the one below makes no further call.
    Set<AtSpiElement> unseen = new HashSet<>(TreeWalk.descendants(window, any -> true));
    List<AtSpiElement> ordered = new ArrayList<>();
    Deque<AtSpiElement> pending = new ArrayDeque<>(window.children());
    while (!pending.isEmpty()) {
      AtSpiElement next = pending.pop();
      if (unseen.remove(next)) {
        ordered.add(next);
        Lists.reverse(next.children()).forEach(pending::push);
      }
    }
    return ordered;
  }
}
