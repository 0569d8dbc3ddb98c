package dev.axle.internal.linux.toolkit.web;

import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.tree.action.StandardActions;
import dev.axle.internal.linux.tree.content.ChoiceLists;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.Role;

/** Where a browser's actions differ from the specification. */
public class WebActions extends StandardActions {
  protected WebActions(Widget widget) {
    super(widget);
  }

  @Override
  public void press() {
    if (WebMenus.isChoice(widget)) {
      WebMenus.choose(widget, super::press);
    } else {
      super.press();
    }
  }

  @Override
  public boolean requestSelection(boolean selected) {
    // The Selection interface changes aria-selected behind the page's back.
    return selected && widget.doAction("select", "click", "press", "switch");
  }

  @Override
  public void chooseOpen(AtSpiElement item) {
    boolean isSelect = "select".equals(raw.attributes().get("tag"));
    int index =
        isSelect && !item.isShowing()
            ? view.filter(ChoiceLists.itemsOf(widget), AtSpiElement::isEnabled).indexOf(item)
            : -1;
    if (index < 0) {
      super.chooseOpen(item);
    } else {
      // The browser's own list does not scroll on request. Its keys pass over disabled options.
      RealInput.keyboard(widget).type("\\HOME" + "\\DOWN".repeat(index) + "\\RETURN");
      view.markActed();
    }
  }

  @Override
  public boolean hasOwnEditor() {
    return DateInput.of(widget) != null;
  }

  @Override
  public void setText(String text) {
    DateInput date = DateInput.of(widget);
    if (date != null) {
      date.set(text);
    } else {
      super.setText(text);
    }
  }

  @Override
  public void setExpanded(boolean expanded) {
    // The arrow keys would go to a row inside it, if that has the focus.
    if (widget.is(Role.ROW) && !widget.isFocused() && widget.hasFocusWithin() && requestFocus()) {
      widget.await("take the focus", widget::isFocused);
    }
    super.setExpanded(expanded);
  }
}
