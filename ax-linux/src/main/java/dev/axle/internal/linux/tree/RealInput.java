package dev.axle.internal.linux.tree;

import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.internal.linux.window.Windows;
import dev.axle.keyboard.Keyboard;
import dev.axle.model.Point;
import dev.axle.model.Role;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.mouse.Mouse;

/** The other road: the keyboard and the mouse, aimed so that they reach no other window. */
public final class RealInput {
  private RealInput() {}

  public static void click(Part part) {
    Point point = aim(part);
    mouse(part).click(point);
    part.view.markActed();
  }

  public static void rightClick(Part part) {
    Point point = aim(part);
    mouse(part).rightClick(point);
    part.view.markActed();
  }

  /** Types {@code keys}, in the key grammar, with the focus on the element. */
  public static void keys(Part part, String keys) {
    if (part.is(Role.WINDOW) || isInPopUp(part)) {
      bringForward(part);
    } else {
      part.focus();
      bringForward(part);
    }
    keyboard(part).type(keys);
    part.view.markActed();
  }

  /** Scrolls it into view, raises its window, and gives the middle of what shows of it. */
  public static Point aim(Part part) {
    Windows windows = part.view.application().session().windows();
    bringForward(part);
    part.scrollIntoView();
    if (!part.isShowing() || Screen.visibleFrame(part).isEmpty()) {
      throw part.unsupported("be operated while it is hidden: that takes the mouse. Show it first");
    }
    part.await(
        "come out from under another window",
        () ->
            windows
                .topAt(Screen.visibleFrame(part).center())
                .filter(top -> draws(top, part))
                .isPresent());
    return Screen.visibleFrame(part).center();
  }

  /** Brings its window to the front, with the focus, or else that window's modal dialog. */
  public static void raise(Part part) {
    Widget window = Family.topLevel(part);
    if (window != null && window.is(Role.WINDOW)) {
      int id = Desk.awaitCounterpart(window).id();
      try {
        part.view.application().session().windows().activate(id);
      } catch (WaitTimeoutException refused) {
        // AWT does not tell the window manager that a dialog is modal.
        throw isUnderModalDialog(window) ? blockedByDialog(part) : refused;
      }
      part.view.scope().forget();
    }
  }

  private static boolean isUnderModalDialog(Widget window) {
    window.view.scope().forget();
    return Desk.focusedWindow(window.view) instanceof Widget front
        && !front.equals(window)
        && Boolean.TRUE.equals(Desk.modal(front));
  }

  private static UnsupportedException blockedByDialog(Part part) {
    return part.unsupported("take input while a modal dialog is open. Close that first");
  }

  /** Like {@link #raise}, but fails if a modal dialog would take the input. */
  public static void bringForward(Part part) {
    Widget window = Family.topLevel(part);
    if (window == null || !window.is(Role.WINDOW) || (isInPopUp(part) && part.isShowing())) {
      return;
    }
    raise(part);
    if (!Desk.isActive(window)) {
      throw blockedByDialog(part);
    }
  }

  public static Mouse mouse(Part part) {
    return part.view.application().session().mouse();
  }

  public static Keyboard keyboard(Part part) {
    return part.view.application().session().keyboard();
  }

  static boolean isInPopUp(Part part) {
    return Screen.isPopUp(part) || Family.ancestor(part, Screen::isPopUp) != null;
  }

  private static boolean draws(WindowInfo top, Part part) {
    if (top.isPopUp()) {
      return isInPopUp(part)
          && Desk.stacking(part.view).stream().anyMatch(own -> own.id() == top.id());
    }
    Widget window = Family.topLevel(part);
    WindowInfo counterpart = window == null ? null : Desk.counterpart(window);
    return counterpart != null && counterpart.id() == top.id();
  }
}
