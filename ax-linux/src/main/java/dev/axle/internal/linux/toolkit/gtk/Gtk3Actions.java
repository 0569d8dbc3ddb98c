package dev.axle.internal.linux.toolkit.gtk;

import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.pairing.WindowPairing;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.tree.action.StandardActions;
import dev.axle.internal.linux.tree.content.ChoiceLists;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.Point;
import dev.axle.model.Role;
import dev.axle.model.internal.VerbDeadline;
import java.time.Duration;

/** Where GTK 3's actions differ from the specification. */
public class Gtk3Actions extends StandardActions {
  private static final Duration FOCUS_TIME = Duration.ofMillis(300);
  private static final int WINDOW_DEPTH = 32;

  protected Gtk3Actions(Widget widget) {
    super(widget);
  }

  @Override
  public void press() {
    if (raw.role() == AtSpiRole.TABLE_CELL) {
      RealInput.click(widget);
    } else if (actionsBlockTheBus() && !opensMenu() && show()) {
      RealInput.click(widget);
    } else {
      pointAtBarItem();
      super.press();
    }
  }

  /**
   * On Wayland GTK takes a pointer that is elsewhere to be in the window's corner, and switches to
   * the menu there as soon as any menu of the bar opens.
   */
  private void pointAtBarItem() {
    if (widget.is(Role.MENU_BAR_ITEM)
        && WindowPairing.isNativeWayland(view)
        && widget.isShowing()) {
      Point point = RealInput.aim(widget);
      RealInput.mouse(widget).moveTo(point);
    }
  }

  @Override
  public void setChecked(boolean checked) {
    if (raw.role() != AtSpiRole.TABLE_CELL) {
      super.setChecked(checked);
    } else if (raw.is(AtSpiState.CHECKED) != checked) {
      // A cell's "toggle" only activates its row, and a second click would be a double click.
      RealInput.keys(widget, " ");
      widget.await(
          checked ? "become checked" : "become unchecked",
          () -> raw.is(AtSpiState.CHECKED) == checked);
    }
  }

  @Override
  public void focus() {
    // All cells of the cursor's row claim the focus, whichever column has it.
    super.focus();
    if (raw.role() == AtSpiRole.TABLE_CELL) {
      requestFocus();
    }
  }

  @Override
  public boolean requestSelection(boolean selected) {
    // A list box, a flow box and an icon view move their cursor with the focus.
    boolean done = super.requestSelection(selected);
    if (done && selected && widget.isFocusable() && !widget.is(Role.TAB)) {
      requestFocus();
    }
    return done;
  }

  @Override
  public boolean mayOpenEditor() {
    return raw.role() == AtSpiRole.TABLE_CELL && widget.hasAction("edit");
  }

  @Override
  public boolean openEditor() {
    Widget table = widget.containerWidget();
    // The action "edit" does nothing. A click in the cursor's row opens the editor.
    scrollIntoView();
    focus();
    RealInput.click(widget);
    return table != null
        && view.awaitEffect(() -> !table.isFocused(), VerbDeadline.atMost(KEY_TIME));
  }

  @Override
  public boolean requestFocus() {
    boolean granted = super.requestFocus();
    if (!granted
        || widget.is(Role.ROW)
        || raw.role() == AtSpiRole.TABLE_CELL
        || view.awaitEffect(widget::hasFocusWithin, VerbDeadline.atMost(FOCUS_TIME))) {
      return granted;
    }
    // Once a notebook has changed its page, GTK denies that the focused widget has the focus until
    // that has moved. So it goes to a button or a notebook, and back.
    Widget window = TreeWalk.topLevel(widget);
    if (window != null
        && window.raw.is(AtSpiState.ACTIVE)
        && TreeWalk.descendant(window, WINDOW_DEPTH, AtSpiElement::isFocused) == null
        && TreeWalk.descendant(
                window, WINDOW_DEPTH, each -> !each.equals(widget) && takesFocusQuietly(each))
            instanceof Widget other) {
      other.raw.send(AtSpiInterface.COMPONENT.command("GrabFocus", ""));
      return super.requestFocus();
    }
    return true;
  }

  private static boolean takesFocusQuietly(AtSpiElement element) {
    return (element.is(Role.TAB_GROUP) || element.is(Role.BUTTON))
        && element.isFocusable()
        && element.isShowing()
        && element.isEnabled();
  }

  @Override
  public void confirm() {
    if (actionsBlockTheBus() || !widget.doAction("activate")) {
      super.confirm();
    }
  }

  /**
   * ATK runs an action while it handles the call. If that came through the bus and opens a modal
   * dialog, nothing answers on the bus until the dialog closes. So real input stands in.
   */
  private boolean actionsBlockTheBus() {
    return !view.application().connection().hasPeerSocket() && view.application().hasDisplay();
  }

  private boolean opensMenu() {
    return raw.role() == AtSpiRole.MENU || raw.role() == AtSpiRole.COMBO_BOX;
  }

  /** Opens the menu that holds an item, or scrolls to a control. False if it stays hidden. */
  private boolean show() {
    if (!widget.isShowing() && ChoiceLists.ownerOf(widget) instanceof Widget owner) {
      owner.actions().showMenu();
      widget.await("show in its menu", widget::isShowing);
    } else if (raw.is(AtSpiState.VISIBLE)) {
      scrollIntoView();
    }
    return widget.isShowing();
  }
}
