package dev.axle.internal.linux.toolkit.web;

import dev.axle.internal.linux.tree.action.NumberActions;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.Role;

/** Where Firefox's actions differ from those of other browsers. */
final class FirefoxActions extends WebActions {
  FirefoxActions(Widget widget) {
    super(widget);
  }

  @Override
  public void setNumber(double number) {
    // A number field takes a value without an event, so the page would not know.
    if (widget.is(Role.STEPPER) && widget.isEditable()) {
      NumberActions.typeNumber(widget, widget, number, "");
    } else {
      super.setNumber(number);
    }
  }

  @Override
  public boolean acceptsText(String text) {
    // It agrees to set a field's text, and does not.
    return false;
  }
}
