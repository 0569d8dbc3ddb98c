package dev.axle.internal.linux.toolkit.gtk;

import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.Grid;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.event.StandardEventMapper;
import dev.axle.model.NotificationKind;
import dev.axle.model.Role;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Polls for the changes that GTK 4 sends no event for. */
final class Gtk4Events extends StandardEventMapper {
  private static final Set<Role> SILENT_VALUES =
      Set.of(Role.SLIDER, Role.PROGRESS_INDICATOR, Role.SCROLL_BAR, Role.POP_UP_BUTTON);

  private static final Set<Role> CONTAINERS =
      Set.of(
          Role.GROUP,
          Role.WINDOW,
          Role.TOOLBAR,
          Role.LIST,
          Role.TABLE,
          Role.TAB_GROUP,
          Role.SCROLL_AREA);

  Gtk4Events(Widget source) {
    super(source);
  }

  @Override
  public @Nullable Object sample(NotificationKind kind) {
    // Before 4.10 a number changes without an event, and a drop-down always does.
    if (kind.equals(NotificationKind.VALUE_CHANGED)) {
      return source.isAny(SILENT_VALUES) ? source.value() : null;
    }
    // A new widget is not announced until a client has asked for it.
    if (kind.equals(NotificationKind.ROW_COUNT_CHANGED)) {
      Grid grid = source.grid();
      return grid == null ? null : grid.rowCount();
    }
    return source.isAny(CONTAINERS)
        ? source.children().stream().map(AtSpiElement::address).toList()
        : null;
  }
}
