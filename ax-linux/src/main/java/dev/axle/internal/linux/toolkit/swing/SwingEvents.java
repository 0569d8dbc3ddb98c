package dev.axle.internal.linux.toolkit.swing;

import static dev.axle.model.NotificationKind.MENU_CLOSED;
import static dev.axle.model.NotificationKind.MENU_OPENED;
import static dev.axle.model.NotificationKind.SELECTED_TEXT_CHANGED;
import static dev.axle.model.NotificationKind.TITLE_CHANGED;
import static dev.axle.model.NotificationKind.VALUE_CHANGED;

import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiSignal;
import dev.axle.internal.linux.tree.content.ChoiceLists;
import dev.axle.internal.linux.tree.element.NotificationCollector;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.event.StandardEventMapper;
import dev.axle.model.NotificationKind;
import dev.axle.model.Role;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where the events of Swing's bridge differ from the specification, and what it sends none for. */
final class SwingEvents extends StandardEventMapper {

  private static final Set<Role> NAMED_BY_TEXT =
      Set.of(Role.BUTTON, Role.CHECK_BOX, Role.RADIO_BUTTON, Role.MENU_ITEM, Role.STATIC_TEXT);
  private static final Set<Role> HOLDERS =
      Set.of(Role.GROUP, Role.TOOLBAR, Role.MENU_BAR, Role.TAB_GROUP);

  SwingEvents(Widget source) {
    super(source);
  }

  @Override
  public @Nullable Object sample(NotificationKind kind) {
    if (kind.equals(VALUE_CHANGED)) {
      return source.is(Role.STATIC_TEXT) ? source.name() : null;
    }
    if (kind.equals(TITLE_CHANGED)) {
      return source.isAny(NAMED_BY_TEXT) ? source.name() : null;
    }
    return source.isAny(HOLDERS)
        ? source.ownChildren().stream().map(Widget::address).toList()
        : null;
  }

  @Override
  public void map(AtSpiSignal signal, NotificationCollector out) {
    super.map(signal, out);
    switch (signal.type()) {
      case "object:text-caret-moved" -> out.add(SELECTED_TEXT_CHANGED, source);
      case "object:active-descendant-changed" ->
          out.add(VALUE_CHANGED, source.is(Role.POP_UP_BUTTON) ? source : null);

      case "object:state-changed" -> {
        // A menu is selected for as long as it is open.
        if (signal.detail().equals("selected") && source.raw.role() == AtSpiRole.MENU) {
          out.add(signal.isOn() ? MENU_OPENED : MENU_CLOSED, ChoiceLists.listOf(source));
        }
      }
      default -> {}
    }
  }
}
