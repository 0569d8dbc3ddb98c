package dev.axle.internal.linux.toolkit.gtk;

import dev.axle.internal.linux.protocol.AtSpiSignal;
import dev.axle.internal.linux.tree.element.NotificationCollector;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.event.StandardEventMapper;
import dev.axle.model.NotificationKind;
import dev.axle.model.Role;

/** Where GTK 3's events differ from the specification. */
final class Gtk3Events extends StandardEventMapper {
  Gtk3Events(Widget source) {
    super(source);
  }

  @Override
  public void map(AtSpiSignal signal, NotificationCollector out) {
    super.map(signal, out);
    // A context menu's first event says that it has the focus.
    if (signal.is("object:state-changed", "focused")
        && signal.isOn()
        && out.wants(NotificationKind.MENU_OPENED)
        && source.is(Role.MENU)) {
      out.add(NotificationKind.MENU_OPENED, source);
    }
  }
}
