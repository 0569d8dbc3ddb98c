package dev.axle.internal.linux.toolkit;

import static dev.axle.model.NotificationKind.ELEMENT_CREATED;
import static dev.axle.model.NotificationKind.ELEMENT_DESTROYED;
import static dev.axle.model.NotificationKind.LAYOUT_CHANGED;
import static dev.axle.model.NotificationKind.MENU_CLOSED;
import static dev.axle.model.NotificationKind.MENU_OPENED;
import static dev.axle.model.NotificationKind.SELECTED_TEXT_CHANGED;
import static dev.axle.model.NotificationKind.TITLE_CHANGED;
import static dev.axle.model.NotificationKind.VALUE_CHANGED;

import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiSignal;
import dev.axle.internal.linux.tree.Choices;
import dev.axle.internal.linux.tree.Notices;
import dev.axle.internal.linux.tree.Widget;
import dev.axle.model.NotificationKind;
import dev.axle.model.Role;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The notifications that Swing's bridge tells in its own way, or not at all. */
final class SwingEvents {
  /**
   * Nothing is told when a component is added or removed, and no more than a repaint if renamed.
   */
  static final Set<NotificationKind> SILENT =
      Set.of(ELEMENT_CREATED, ELEMENT_DESTROYED, LAYOUT_CHANGED, TITLE_CHANGED, VALUE_CHANGED);

  private static final Set<Role> NAMED_BY_TEXT =
      Set.of(Role.BUTTON, Role.CHECK_BOX, Role.RADIO_BUTTON, Role.MENU_ITEM, Role.STATIC_TEXT);
  private static final Set<Role> HOLDERS =
      Set.of(Role.GROUP, Role.TOOLBAR, Role.MENU_BAR, Role.TAB_GROUP);

  private SwingEvents() {}

  static @Nullable Object sample(Widget widget, NotificationKind kind) {
    if (kind.equals(VALUE_CHANGED)) {
      return widget.is(Role.STATIC_TEXT) ? widget.name() : null;
    }
    if (kind.equals(TITLE_CHANGED)) {
      return widget.isAny(NAMED_BY_TEXT) ? widget.name() : null;
    }
    return widget.isAny(HOLDERS)
        ? widget.ownChildren().stream().map(Widget::address).toList()
        : null;
  }

  static void hear(Widget source, AtSpiSignal signal, Notices out) {
    switch (signal.type()) {
      case "object:text-caret-moved" -> out.add(SELECTED_TEXT_CHANGED, source);
      case "object:active-descendant-changed" ->
          out.add(VALUE_CHANGED, source.is(Role.POP_UP_BUTTON) ? source : null);

      case "object:state-changed" -> {
        // A menu is selected for as long as it is open.
        if (signal.detail().equals("selected") && source.raw.kind() == AtSpiRole.MENU) {
          out.add(signal.isOn() ? MENU_OPENED : MENU_CLOSED, Choices.listOf(source));
        }
      }
      default -> {}
    }
  }
}
