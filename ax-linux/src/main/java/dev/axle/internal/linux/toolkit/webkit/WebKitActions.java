package dev.axle.internal.linux.toolkit.webkit;

import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.toolkit.web.WebActions;
import dev.axle.internal.linux.tree.content.ChoiceLists;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.Clipping;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.text.Texts;
import java.util.Objects;

/** Where the actions of a WebKitGTK page differ from those of other browsers. */
final class WebKitActions extends WebActions {
  private static final int NESTED_ROW_DEPTH = 4;

  private final WebKitWidget web;

  WebKitActions(WebKitWidget widget) {
    super(widget);
    this.web = widget;
  }

  @Override
  public void press() {
    Widget popUp = widget.is(Role.MENU_ITEM) ? web.popUpAround() : null;
    if (popUp != null) {
      WebKitPopUps.choose(popUp, widget);
    } else if (WebKitPopUps.isSelect(widget)) {
      WebKitPopUps.open(widget);
    } else if (!clickOpenRow()) {
      super.press();
    }
  }

  @Override
  public boolean requestSelection(boolean selected) {
    return (selected && clickOpenRow()) || super.requestSelection(selected);
  }

  /** WebKit's action goes to what lies in the middle, which for an open row is one of its rows. */
  private boolean clickOpenRow() {
    AtSpiElement nested =
        widget.is(Role.ROW) && Objects.equals(widget.expanded(), true)
            ? TreeWalk.descendant(widget, NESTED_ROW_DEPTH, below -> below.is(Role.ROW))
            : null;
    if (nested == null) {
      return false;
    }
    Point middle = RealInput.aim(widget);
    int top = Clipping.visibleFrame(widget).y();
    Rect below = nested.frame();
    if (below == null || below.y() <= top) {
      throw widget.unsupported("be clicked while only the rows inside it show. Collapse it first");
    }
    RealInput.clickAt(widget, new Point(middle.x(), Math.min(middle.y(), (top + below.y()) / 2)));
    return true;
  }

  @Override
  public void showMenu() {
    if (WebKitPopUps.isSelect(widget)) {
      WebKitPopUps.open(widget);
    } else {
      super.showMenu();
    }
  }

  @Override
  public void choose(String title) {
    if (WebKitPopUps.isSelect(widget) && ChoiceLists.item(widget, title) instanceof Widget option) {
      WebKitPopUps.choose(widget, option);
    } else if (WebKitPopUps.isSelect(widget) && ChoiceLists.itemsOf(widget).isEmpty()) {
      // A modal dialog can take the options out of the tree for good.
      throw widget.unsupported("be set: it lists no options. Focus it and type the option's title");
    } else {
      super.choose(title);
    }
  }

  @Override
  public boolean requestFocus() {
    Widget list = web.listBoxAround();
    return list != null ? list.actions().requestFocus() : super.requestFocus();
  }

  @Override
  public boolean acceptsNumbers() {
    return web.isNumberField() ? widget.isEditable() : super.acceptsNumbers();
  }

  @Override
  public void setNumber(double number) {
    if (!web.isNumberField()) {
      super.setNumber(number);
    } else if (!Objects.equals(widget.value(), number)) {
      setText(Texts.number(number));
      widget.await(
          "take the value " + Texts.number(number), () -> Objects.equals(widget.value(), number));
    }
  }

  @Override
  public void step(int direction) {
    if (!web.isNumberField()) {
      super.step(direction);
      return;
    }
    // Its range is unknown, so a value that stays as it is cannot be told from a refusal.
    Object before = widget.value();
    RealInput.keys(widget, direction > 0 ? "\\UP" : "\\DOWN");
    if (!view.awaitEffect(() -> !Objects.equals(before, widget.value()), view.effectDeadline())) {
      throw new WaitTimeoutException(
          "%s did not change its value. WebKitGTK does not give its range, so Axle cannot tell if that has ended."
              .formatted(widget.label()));
    }
  }
}
