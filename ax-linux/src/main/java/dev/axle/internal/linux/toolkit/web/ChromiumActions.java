package dev.axle.internal.linux.toolkit.web;

import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.tree.element.Widget;

/** Where Chromium's actions differ from those of other browsers. */
final class ChromiumActions extends WebActions {
  ChromiumActions(Widget widget) {
    super(widget);
  }

  @Override
  public boolean requestSelection(boolean selected) {
    // An option's action selects it without an event, so the page would not know. A click tells it.
    return raw.role() != AtSpiRole.LIST_ITEM && super.requestSelection(selected);
  }

  @Override
  public boolean requestFocus() {
    // An option ignores the request. Its list takes the focus, and passes it to the selected one.
    Widget list = "option".equals(raw.attributes().get("tag")) ? widget.containerWidget() : null;
    return list != null ? list.actions().requestFocus() : super.requestFocus();
  }
}
