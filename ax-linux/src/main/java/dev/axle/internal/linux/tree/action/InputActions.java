package dev.axle.internal.linux.tree.action;

import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.ElementActions;
import dev.axle.internal.linux.tree.geometry.OffScreenElements;
import dev.axle.model.Role;
import java.util.Objects;

/** The actions of an element that has no AT-SPI object behind it, done with real input. */
public class InputActions implements ElementActions {
  private final AtSpiElement element;

  public InputActions(AtSpiElement element) {
    this.element = element;
  }

  @Override
  public void press() {
    RealInput.click(element);
  }

  @Override
  public void showMenu() {
    RealInput.rightClick(element);
  }

  @Override
  public void focus() {
    throw element.unsupported("take the focus");
  }

  @Override
  public void confirm() {
    RealInput.keys(element, "\\RETURN");
  }

  @Override
  public void setChecked(boolean checked) {
    if (!Objects.equals(element.checked(), checked)) {
      if (!checked && (element.is(Role.RADIO_BUTTON) || element.is(Role.RADIO_MENU_ITEM))) {
        throw element.unsupported("be unchecked; check another of its group");
      }
      press();
      element.await("become " + (checked ? "checked" : "unchecked"), () -> hasChecked(checked));
    }
  }

  @Override
  public void setExpanded(boolean expanded) {
    throw element.unsupported(expanded ? "expand" : "collapse");
  }

  @Override
  public final void scrollIntoView() {
    Scroller.reveal(element);
    OffScreenElements.bringOn(element);
  }

  @Override
  public boolean requestSelection(boolean selected) {
    return false;
  }

  /** A menu item may go with its menu as it is chosen, and a done task may leave its list. */
  private boolean hasChecked(boolean checked) {
    return Objects.equals(element.checked(), checked) || !element.responds();
  }
}
