package dev.axle.internal.linux.tree;

import static dev.axle.model.NotificationKind.ANNOUNCEMENT;
import static dev.axle.model.NotificationKind.ELEMENT_CREATED;
import static dev.axle.model.NotificationKind.ELEMENT_DESTROYED;
import static dev.axle.model.NotificationKind.FOCUSED_ELEMENT_CHANGED;
import static dev.axle.model.NotificationKind.LAYOUT_CHANGED;
import static dev.axle.model.NotificationKind.MENU_CLOSED;
import static dev.axle.model.NotificationKind.MENU_OPENED;
import static dev.axle.model.NotificationKind.ROW_COUNT_CHANGED;
import static dev.axle.model.NotificationKind.SELECTED_CHILDREN_CHANGED;
import static dev.axle.model.NotificationKind.SELECTED_TEXT_CHANGED;
import static dev.axle.model.NotificationKind.STATE_CHANGED;
import static dev.axle.model.NotificationKind.TITLE_CHANGED;
import static dev.axle.model.NotificationKind.VALUE_CHANGED;

import dev.axle.internal.linux.protocol.AtSpiSignal;
import dev.axle.model.Role;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns AT-SPI's events into notifications. Those of top-level windows come from elsewhere. */
public final class Hearing {
  private static final Map<String, String> STATE_NAMES =
      Map.of("sensitive", "enabled", "iconified", "minimized");

  private Hearing() {}

  static void hear(Widget source, AtSpiSignal signal, Notices out) {
    switch (signal.type()) {
      case "object:property-change" -> property(source, signal.detail(), out);
      case "object:state-changed" -> state(source, signal, out);
      case "object:children-changed" -> children(source, signal, out);
      case "object:text-changed" -> valueChanged(source, out);
      case "object:text-selection-changed" -> out.add(SELECTED_TEXT_CHANGED, source);
      case "object:selection-changed" -> selection(source, out);
      case "object:row-inserted", "object:row-deleted", "object:model-changed" -> {
        out.add(ROW_COUNT_CHANGED, source);
        out.add(LAYOUT_CHANGED, source);
      }
      case "object:row-reordered", "object:column-reordered" -> out.add(LAYOUT_CHANGED, source);
      case "object:announcement" -> out.add(ANNOUNCEMENT, source, signal.announcement());
      default -> {}
    }
  }

  /** The list, table or tab group that holds it. */
  public static @Nullable Part collectionOf(Part part) {
    return Family.ancestor(
        part, ancestor -> ancestor.grid() != null || ancestor.is(Role.TAB_GROUP));
  }

  public static void childAdded(@Nullable Part parent, Widget child, Notices out) {
    out.add(ELEMENT_CREATED, child);
    out.add(LAYOUT_CHANGED, parent);
  }

  private static void property(Widget source, String property, Notices out) {
    if (property.equals("accessible-value")) {
      valueChanged(source, out);
    } else if (property.equals("accessible-name")) {
      out.add(TITLE_CHANGED, source);
      if (out.wants(VALUE_CHANGED) && (source.is(Role.STATIC_TEXT) || source.is(Role.CELL))) {
        valueChanged(source, out);
      }
    }
  }

  /** What is made up from a cell, and a combo box around a field, change with them. */
  private static void valueChanged(Widget source, Notices out) {
    if (!out.wants(VALUE_CHANGED) || source.is(Role.GROUP)) {
      return;
    }
    out.add(VALUE_CHANGED, source);
    if (source.is(Role.CELL)) {
      source.children().stream()
          .filter(CellContent.class::isInstance)
          .forEach(content -> out.add(VALUE_CHANGED, content));
    } else if (source.is(Role.TEXT_FIELD)) {
      out.add(VALUE_CHANGED, Choices.ownerOf(source));
    }
  }

  private static void state(Widget source, AtSpiSignal signal, Notices out) {
    String state = signal.detail();
    if (state.equals("defunct")) {
      if (signal.isOn()) {
        out.add(ELEMENT_DESTROYED, source);
      }
      return;
    }
    out.add(STATE_CHANGED, source, STATE_NAMES.getOrDefault(state, state));
    switch (state) {
      case "focused" -> out.add(FOCUSED_ELEMENT_CHANGED, signal.isOn() ? source : null);
      case "checked" -> valueChanged(source, out);
      case "pressed" -> {
        if (out.wants(VALUE_CHANGED) && source.is(Role.TOGGLE_BUTTON)) {
          out.add(VALUE_CHANGED, source);
        }
      }
      case "selected" -> {
        if (out.wants(SELECTED_CHILDREN_CHANGED) && !source.is(Role.MENU_ITEM)) {
          out.add(SELECTED_CHILDREN_CHANGED, collectionOf(source));
        }
      }
      case "expanded" -> {
        if (out.wants(STATE_CHANGED) && source.container() instanceof MadeUpRow row) {
          out.add(STATE_CHANGED, row, state);
        }
      }
      case "showing" -> menu(source, signal.isOn(), out);
      default -> {}
    }
  }

  /** Where a menu is made up, only its items tell that it has opened. */
  private static void menu(Widget source, boolean showing, Notices out) {
    if (!out.wants(MENU_OPENED) && !out.wants(MENU_CLOSED)) {
      return;
    }
    Part menu =
        source.is(Role.MENU_ITEM) && source.container() instanceof MadeUpMenu made ? made : source;
    if (menu.is(Role.MENU)) {
      out.add(showing ? MENU_OPENED : MENU_CLOSED, menu);
    }
  }

  private static void children(Widget source, AtSpiSignal signal, Notices out) {
    Widget child = source.view.widgetOrNull(signal.subject());
    boolean added = signal.detail().equals("add");
    if (child != null && added) {
      childAdded(source, child, out);
      if (out.wants(MENU_OPENED) && child.is(Role.MENU) && child.isShowing()) {
        out.add(MENU_OPENED, child);
      }
    } else {
      out.add(ELEMENT_DESTROYED, added ? null : child);
      out.add(LAYOUT_CHANGED, source);
      if (child != null && out.wants(MENU_CLOSED) && child.is(Role.MENU)) {
        out.add(MENU_CLOSED, child);
      }
    }
    if (out.wants(ROW_COUNT_CHANGED)) {
      Part holder = source.is(Role.GROUP) ? source.container() : source;
      out.add(
          ROW_COUNT_CHANGED, holder != null && holder.grid() instanceof RealRows ? holder : null);
    }
  }

  private static void selection(Widget source, Notices out) {
    if (out.wants(SELECTED_CHILDREN_CHANGED)) {
      Part holder = source.is(Role.GROUP) ? collectionOf(source) : source;
      out.add(SELECTED_CHILDREN_CHANGED, holder);
    }
    if (out.wants(VALUE_CHANGED)) {
      out.add(VALUE_CHANGED, source.is(Role.POP_UP_BUTTON) ? source : null);
    }
  }
}
