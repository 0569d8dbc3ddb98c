package dev.axle.internal.linux.tree.event;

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
import dev.axle.internal.linux.tree.content.ChoiceLists;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.EventMapper;
import dev.axle.internal.linux.tree.element.NotificationCollector;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.synthetic.SyntheticMenu;
import dev.axle.internal.linux.tree.table.RowGrid;
import dev.axle.internal.linux.tree.table.SyntheticCellContent;
import dev.axle.internal.linux.tree.table.SyntheticRow;
import dev.axle.model.NotificationKind;
import dev.axle.model.Role;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Maps AT-SPI's events to notifications as the specification says. A toolkit extends this class
 * where it differs. Notifications about top-level windows come from {@code WindowChangeDetector}
 * instead.
 */
public class StandardEventMapper implements EventMapper {
  private static final Map<String, String> STATE_NAMES =
      Map.of("sensitive", "enabled", "iconified", "minimized");

  protected final Widget source;

  public StandardEventMapper(Widget source) {
    this.source = source;
  }

  @Override
  public void map(AtSpiSignal signal, NotificationCollector out) {
    switch (signal.type()) {
      case "object:property-change" -> property(signal.detail(), out);
      case "object:state-changed" -> state(signal, out);
      case "object:children-changed" -> children(signal, out);
      case "object:text-changed" -> valueChanged(out);
      case "object:text-selection-changed" -> out.add(SELECTED_TEXT_CHANGED, source);
      case "object:selection-changed" -> selection(out);
      case "object:row-inserted", "object:row-deleted", "object:model-changed" -> {
        out.add(ROW_COUNT_CHANGED, source);
        out.add(LAYOUT_CHANGED, source);
      }
      case "object:row-reordered", "object:column-reordered" -> out.add(LAYOUT_CHANGED, source);
      case "object:announcement" -> out.add(ANNOUNCEMENT, source, signal.announcement());
      default -> {}
    }
  }

  @Override
  public @Nullable Object sample(NotificationKind kind) {
    return null;
  }

  /** The list, table or tab group that holds it. */
  private static @Nullable AtSpiElement collectionOf(AtSpiElement element) {
    return TreeWalk.ancestor(
        element, ancestor -> ancestor.grid() != null || ancestor.is(Role.TAB_GROUP));
  }

  protected static void childAdded(
      @Nullable AtSpiElement parent, Widget child, NotificationCollector out) {
    out.add(ELEMENT_CREATED, child);
    out.add(LAYOUT_CHANGED, parent);
  }

  private void property(String property, NotificationCollector out) {
    if (property.equals("accessible-value")) {
      valueChanged(out);
    } else if (property.equals("accessible-name")) {
      out.add(TITLE_CHANGED, source);
      if (out.wants(VALUE_CHANGED) && (source.is(Role.STATIC_TEXT) || source.is(Role.CELL))) {
        valueChanged(out);
      }
    }
  }

  /** A cell's synthetic content changes with the cell, and a combo box with its field. */
  private void valueChanged(NotificationCollector out) {
    if (!out.wants(VALUE_CHANGED) || source.is(Role.GROUP)) {
      return;
    }
    out.add(VALUE_CHANGED, source);
    if (source.is(Role.CELL)) {
      source.children().stream()
          .filter(SyntheticCellContent.class::isInstance)
          .forEach(content -> out.add(VALUE_CHANGED, content));
    } else if (source.is(Role.TEXT_FIELD)) {
      out.add(VALUE_CHANGED, ChoiceLists.ownerOf(source));
    }
  }

  private void state(AtSpiSignal signal, NotificationCollector out) {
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
      case "checked" -> valueChanged(out);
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
        if (out.wants(STATE_CHANGED) && source.container() instanceof SyntheticRow row) {
          out.add(STATE_CHANGED, row, state);
        }
      }
      case "showing" -> menu(signal.isOn(), out);
      default -> {}
    }
  }

  /** A synthetic menu has no events, so its items show that it has opened. */
  private void menu(boolean showing, NotificationCollector out) {
    if (!out.wants(MENU_OPENED) && !out.wants(MENU_CLOSED)) {
      return;
    }
    AtSpiElement menu =
        source.is(Role.MENU_ITEM) && source.container() instanceof SyntheticMenu submenu
            ? submenu
            : source;
    if (menu.is(Role.MENU)) {
      out.add(showing ? MENU_OPENED : MENU_CLOSED, menu);
    }
  }

  private void children(AtSpiSignal signal, NotificationCollector out) {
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
      AtSpiElement holder = source.is(Role.GROUP) ? source.container() : source;
      out.add(
          ROW_COUNT_CHANGED, holder != null && holder.grid() instanceof RowGrid ? holder : null);
    }
  }

  private void selection(NotificationCollector out) {
    if (out.wants(SELECTED_CHILDREN_CHANGED)) {
      AtSpiElement holder = source.is(Role.GROUP) ? collectionOf(source) : source;
      out.add(SELECTED_CHILDREN_CHANGED, holder);
    }
    if (out.wants(VALUE_CHANGED)) {
      out.add(VALUE_CHANGED, source.is(Role.POP_UP_BUTTON) ? source : null);
    }
  }
}
