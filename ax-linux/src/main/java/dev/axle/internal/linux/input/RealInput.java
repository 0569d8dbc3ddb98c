package dev.axle.internal.linux.input;

import dev.axle.internal.linux.pairing.WindowPairing;
import dev.axle.internal.linux.pairing.WindowStates;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.Clipping;
import dev.axle.internal.linux.tree.geometry.WindowOrigins;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.internal.linux.window.Windows;
import dev.axle.keyboard.Key;
import dev.axle.keyboard.Keyboard;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.WaitTimeoutException.Reason;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.VerbDeadline;
import dev.axle.mouse.Mouse;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/** Sends keys and clicks to an element, and makes sure that they reach no other window. */
public final class RealInput {
  private static final Duration LONGEST_FADE = Duration.ofSeconds(2);

  private static final Duration TWO_FRAMES = Duration.ofMillis(34);

  private RealInput() {}

  public static void click(AtSpiElement element) {
    clickAt(element, aim(element));
  }

  /** Clicks a point on an element that has been aimed at. */
  public static void clickAt(AtSpiElement element, Point point) {
    ObjectRef clicked = element.backingWidget().raw.ref();
    mouse(element).click(point);
    element.view.awaitPointerInput(clicked);
    element.view.markActed();
  }

  public static void rightClick(AtSpiElement element) {
    Point point = aim(element);
    mouse(element).rightClick(point);
    element.view.markActed();
  }

  /**
   * Lets an action open a menu. A Wayland client may open one only in answer to real input, so its
   * window gets a tap of Control.
   */
  public static void allowPopUp(AtSpiElement opener) {
    if (WindowPairing.isNativeWayland(opener.view) && !(isInPopUp(opener) && opener.isShowing())) {
      bringForward(opener);
      keyboard(opener).holding(List.of(Key.CONTROL), () -> {});
    }
  }

  /** Types {@code keys}, in the key grammar, with the focus on the element. */
  public static void keys(AtSpiElement element, String keys) {
    ModalDialogs.refuseKeysInDoubt(element);
    if (element.is(Role.WINDOW) || isInPopUp(element)) {
      bringForward(element);
    } else {
      PopUpDismissal.beforeKeys(element);
      element.actions().focus();
      bringForward(element);
    }
    VerbDeadline.pausedFor(() -> keyboard(element).type(keys));
    element.view.markActed();
  }

  /** Scrolls it into view, raises its window, and gives the middle of what shows of it. */
  public static Point aim(AtSpiElement element) {
    Windows windows = element.view.application().session().windows();
    PopUpDismissal.beforeClick(element);
    bringForward(element);
    requirePlace(element);
    element.actions().scrollIntoView();
    if (!element.isShowing() || Clipping.visibleFrame(element).isEmpty()) {
      throw element.unsupported(
          "be operated while it is hidden: that takes the mouse. Show it first");
    }
    awaitRest(element);
    element.await(
        Reason.COVERED,
        "come out from under another window",
        () ->
            isInUnlistedPopUp(element)
                || windows
                    .topAt(Clipping.visibleFrame(element).center())
                    .filter(top -> draws(top, element))
                    .isPresent());
    return Clipping.visibleFrame(element).center();
  }

  /** Fails if it shows, and a compositor does not tell where. */
  public static void requirePlace(AtSpiElement element) {
    Widget window = element.view.application().isOnWayland() ? TreeWalk.topLevel(element) : null;
    if (window == null
        || !window.is(Role.WINDOW)
        || WindowOrigins.isKnown(element)
        || !element.isShowing()) {
      return;
    }
    if (!isInPopUp(element)) {
      // The focus tells look-alikes apart.
      raise(element);
    }
    if (!WindowPairing.awaitDisplayWindow(window).isPlaceKnown()) {
      throw element.unsupported(
          "be reached with the mouse: the compositor does not tell where its window lies. Maximize the window, or use press, which needs no mouse");
    }
    // A pop-up has no place until it is drawn.
    element.await(
        Reason.HIDDEN,
        "turn up on the screen",
        () -> WindowOrigins.isKnown(element) || !element.isShowing());
  }

  /** Brings its window to the front, with the focus, or else that window's modal dialog. */
  public static void raise(AtSpiElement element) {
    Widget window = TreeWalk.topLevel(element);
    if (window != null && window.is(Role.WINDOW)) {
      int id = WindowPairing.awaitDisplayWindow(ModalDialogs.takerOfInput(window)).id();
      try {
        element.view.application().session().windows().activate(id);
      } catch (WaitTimeoutException refused) {
        // AWT does not tell the window manager that a dialog is modal.
        throw isUnderModalDialog(window) ? blockedByDialog(element) : refused;
      }
      element.view.scope().forget();
    }
  }

  /**
   * A dialog that grows, or a page that slides in, would bring something else under the pointer.
   */
  private static void awaitRest(AtSpiElement element) {
    element.await(
        Reason.MOVING,
        "come to rest",
        () -> {
          Rect before = element.frame();
          element.view.awaitEffect(() -> false, Deadline.after(TWO_FRAMES));
          return Objects.equals(before, element.frame());
        });
  }

  private static boolean isUnderModalDialog(Widget window) {
    window.view.scope().forget();
    return WindowStates.focusedWindow(window.view) instanceof Widget front
        && !front.equals(window)
        // Under GNOME Shell, only its keeping the focus shows that a dialog of Qt is modal.
        && Objects.requireNonNullElse(
            WindowStates.modal(front),
            window.view.application().isOnWayland() && front.is(Role.DIALOG));
  }

  private static UnsupportedException blockedByDialog(AtSpiElement element) {
    return element.unsupported("take input while a modal dialog is open. Close that first");
  }

  /** Like {@link #raise}, but fails if a modal dialog would take the input. */
  public static void bringForward(AtSpiElement element) {
    Widget window = TreeWalk.topLevel(element);
    if (window == null || !window.is(Role.WINDOW) || (isInPopUp(element) && element.isShowing())) {
      return;
    }
    raise(element);
    if (!WindowStates.isActive(window)) {
      throw blockedByDialog(element);
    }
    // A dialog inside the window stays in the tree while it fades out.
    if (WindowStates.isUnderInnerDialog(element)
        && !element.view.awaitEffect(
            () -> !WindowStates.isUnderInnerDialog(element), VerbDeadline.atMost(LONGEST_FADE))) {
      throw blockedByDialog(element);
    }
  }

  /**
   * Whether a user could operate it now. What is hidden, or behind a modal dialog, they could not.
   */
  public static boolean canReach(AtSpiElement element) {
    Widget window = TreeWalk.topLevel(element);
    return element.view.application().hasDisplay()
        && window != null
        && element.isShowing()
        && !WindowStates.isUnderInnerDialog(element)
        && ModalDialogs.doubtfulOver(element) == null
        && element
            .view
            .filter(
                element.view.windows(),
                other ->
                    !other.equals(window)
                        && Boolean.TRUE.equals(WindowStates.modal((Widget) other))
                        && !WindowStates.isActive(window))
            .isEmpty();
  }

  public static boolean isInActiveWindow(AtSpiElement element) {
    Widget window = TreeWalk.topLevel(element);
    return window != null && WindowStates.isActive(window);
  }

  public static Mouse mouse(AtSpiElement element) {
    return element.view.application().session().mouse();
  }

  public static Keyboard keyboard(AtSpiElement element) {
    return element.view.application().session().keyboard();
  }

  static boolean isInPopUp(AtSpiElement element) {
    return element.isPopUp() || TreeWalk.ancestor(element, AtSpiElement::isPopUp) != null;
  }

  /** Nothing covers a pop-up that shows. */
  private static boolean isInUnlistedPopUp(AtSpiElement element) {
    return WindowPairing.hidesPopUps(element.view) && isInPopUp(element) && element.isShowing();
  }

  private static boolean draws(WindowInfo top, AtSpiElement element) {
    if (top.isPopUp()) {
      return isInPopUp(element)
          && WindowPairing.stacking(element.view).stream().anyMatch(own -> own.id() == top.id());
    }
    Widget window = TreeWalk.topLevel(element);
    WindowInfo displayWindow = window == null ? null : WindowPairing.displayWindow(window);
    return displayWindow != null && displayWindow.id() == top.id();
  }
}
