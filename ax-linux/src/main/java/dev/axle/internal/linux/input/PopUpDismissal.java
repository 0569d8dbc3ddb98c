package dev.axle.internal.linux.input;

import dev.axle.internal.linux.pairing.WindowPairing;
import dev.axle.internal.linux.tree.content.MenuButtons;
import dev.axle.internal.linux.tree.content.RoleSets;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.Clipping;
import dev.axle.internal.linux.tree.geometry.ShownPopUps;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.internal.linux.window.Windows;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.VerbDeadline;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Closes an open menu, completion list or tool tip that would swallow the input for an element
 * outside it. Escape is sent only while such a pop-up is seen, since it would close a dialog too.
 */
public final class PopUpDismissal {
  /** One for each level of a menu, and one for its bar. */
  private static final int MOST_ESCAPES = 8;

  private static final int GAP = 16;
  private static final Duration CLOSING_TIME = Duration.ofSeconds(1);

  /** On a busy machine, a timer that a key has set may not have run until then. */
  private static final Duration LATEST_TIMER = Duration.ofSeconds(2);

  private final AtSpiElement target;
  private final AppView view;
  private final Windows windows;

  private PopUpDismissal(AtSpiElement target) {
    this.target = target;
    this.view = target.view;
    this.windows = view.application().session().windows();
  }

  public static void beforeClick(AtSpiElement target) {
    if (!target.view.application().hasDisplay()) {
      return;
    }
    PopUpDismissal dismissal = new PopUpDismissal(target);
    dismissal.awaitCompletions();
    if (dismissal.takesAllInput() && !dismissal.belongsToPopUp()) {
      dismissal.escapeWhile(dismissal::takesAllInput);
    }
    dismissal.leavePopOver();
    if (dismissal.cover() != null && !dismissal.belongsToPopUp()) {
      dismissal.escapeWhile(dismissal::isUnderCompletions);
      // A tool tip goes as the pointer leaves what it explains.
      if (dismissal.cover() != null) {
        RealInput.mouse(target).moveTo(Clipping.visibleFrame(target).center());
        target.view.scope().forget();
      }
    }
  }

  /** The list of a field's completions passes keys on to that field. A menu does not. */
  public static void beforeKeys(AtSpiElement target) {
    if (!target.view.application().hasDisplay()) {
      return;
    }
    PopUpDismissal dismissal = new PopUpDismissal(target);
    if (dismissal.takesAllInput() && !dismissal.belongsToPopUp() && !dismissal.isBeingCompleted()) {
      dismissal.escapeWhile(dismissal::takesAllInput);
    }
    dismissal.leavePopOver();
  }

  /**
   * One that is fading out has let go of the keys already, so it gets the time to do that first.
   */
  private void leavePopOver() {
    if (isOutsidePopOver()
        && !view.awaitEffect(() -> !isOutsidePopOver(), VerbDeadline.atMost(CLOSING_TIME))) {
      escapeWhile(this::isOutsidePopOver);
    }
  }

  /** A list that is still to open would do so between the look for pop-ups and the click. */
  private void awaitCompletions() {
    Duration delay = view.profileOf(view.root().raw.ref()).completionDelay();
    Duration since = view.application().session().timeSinceTyping().orElse(LATEST_TIMER);
    if (delay.isZero() || since.compareTo(LATEST_TIMER) >= 0) {
      return;
    }
    if (since.compareTo(delay) < 0) {
      view.awaitEffect(() -> false, VerbDeadline.atMost(delay.minus(since)));
    }
    // A timer that is due has run by the second answer.
    view.application().connection().catchUp();
    view.application().connection().catchUp();
    view.scope().forget();
  }

  private boolean isOutsidePopOver() {
    Widget window = TreeWalk.topLevel(target);
    Widget popOver = window == null ? null : window.modalPopOver();
    return popOver != null
        && !target.equals(window)
        && !target.equals(popOver)
        && !belongsToPopUp()
        && !TreeWalk.ancestors(target).contains(popOver)
        && !popOver
            .raw
            .relations()
            .getOrDefault("popup_for", List.of())
            .contains(target.backingWidget().raw.ref());
  }

  private void escapeWhile(BooleanSupplier inTheWay) {
    for (int sent = 0; inTheWay.getAsBoolean(); sent++) {
      if (sent == MOST_ESCAPES || view.effectDeadline().hasPassed()) {
        throw new WaitTimeoutException(
            WaitTimeoutException.Reason.COVERED,
            "A menu or pop-up would get the input for %s, and Escape has not closed it. Close it first."
                .formatted(target.label()));
      }
      List<?> before = whatIsOpen();
      RealInput.keyboard(target).type("\\ESCAPE");
      BooleanSupplier changed = () -> !inTheWay.getAsBoolean() || !before.equals(whatIsOpen());
      if (!view.awaitEffect(changed, VerbDeadline.atMost(CLOSING_TIME)) && clickOpenBarItem()) {
        view.awaitEffect(changed, VerbDeadline.atMost(CLOSING_TIME));
      }
    }
  }

  private List<?> whatIsOpen() {
    return List.of(WindowPairing.hidesPopUps(view) ? ShownPopUps.of(view) : popUps(), openMenus());
  }

  /** Swing's menus ignore Escape when they run from right to left. */
  private boolean clickOpenBarItem() {
    List<AtSpiElement> open =
        showing(part -> part.is(Role.MENU_BAR_ITEM) && Boolean.TRUE.equals(part.expanded()));
    if (!open.isEmpty()) {
      RealInput.mouse(target).click(Clipping.visibleFrame(open.get(0)).center());
    }
    return !open.isEmpty();
  }

  private boolean takesAllInput() {
    // No compositor tells of a grab, but a pop-up that holds one is not a tip.
    if (WindowPairing.isNativeWayland(view)) {
      return (WindowPairing.hidesPopUps(view) || !popUps().isEmpty())
          && !ShownPopUps.grabbing(view).isEmpty();
    }
    // A screen locker, or a window manager that moves a window, holds the input too.
    if (windows.isGrabbed()) {
      return !popUps().isEmpty() || !openMenus().isEmpty();
    }
    // Firefox takes no grab, and still uses up the click that closes a menu.
    List<Rect> own =
        ownPopUps().stream().filter(each -> !each.isTip()).map(WindowInfo::frame).toList();
    return !own.isEmpty()
        && view.collect(openMenus(), AtSpiElement::frame).stream()
            .anyMatch(menu -> own.stream().anyMatch(popUp -> fills(menu, popUp)));
  }

  private static boolean fills(Rect menu, Rect popUp) {
    return popUp.contains(menu.center())
        && menu.contains(popUp.center())
        && 2 * menu.width() > popUp.width();
  }

  /** The application's pop-up that lies over its middle. */
  private @Nullable WindowInfo cover() {
    List<WindowInfo> popUps = ownPopUps();
    Rect visible = popUps.isEmpty() ? null : Clipping.visibleFrame(target);
    return visible == null || visible.isEmpty()
        ? null
        : popUps.stream()
            .filter(popUp -> popUp.frame().contains(visible.center()))
            .findFirst()
            .orElse(null);
  }

  /** Such a list hangs from the field that has the focus, and GTK 4's takes no grab. */
  private boolean isUnderCompletions() {
    WindowInfo cover = cover();
    if (cover == null || cover.isTip() || !showing(part -> part.is(Role.TOOL_TIP)).isEmpty()) {
      return false;
    }
    Rect list = cover.frame();
    Rect reach = new Rect(list.x(), list.y() - GAP, list.width(), list.height() + 2 * GAP);
    return view
        .collect(showing(part -> part.is(Role.TEXT_FIELD) && part.isFocused()), AtSpiElement::frame)
        .stream()
        .anyMatch(field -> !field.intersection(reach).isEmpty() && !list.contains(field.center()));
  }

  /** Whether it is in the pop-up, or is what has opened it, or is another menu of the same bar. */
  private boolean belongsToPopUp() {
    return isInPopUp()
        || target.is(Role.MENU_ITEM)
        || (target.isAny(RoleSets.POP_UPS) && Boolean.TRUE.equals(target.expanded()))
        || (target instanceof Widget button
            && MenuButtons.isMenuButton(button)
            && MenuButtons.isOpen(button));
  }

  private boolean isInPopUp() {
    Widget window = TreeWalk.topLevel(target);
    WindowInfo drawn = window == null ? null : WindowPairing.displayWindow(window);
    return RealInput.isInPopUp(target)
        || target.is(Role.TOOL_TIP)
        || drawn == null
        || drawn.isPopUp();
  }

  private boolean isBeingCompleted() {
    return target.isAny(RoleSets.FIELDS)
        && target.hasFocusWithin()
        && !ownPopUps().isEmpty()
        && openMenus().isEmpty();
  }

  private List<Integer> popUps() {
    return windows.stacking().stream()
        .filter(each -> each.isPopUp() && !each.isTip())
        .map(WindowInfo::id)
        .toList();
  }

  private List<WindowInfo> ownPopUps() {
    return WindowPairing.stacking(view).stream().filter(WindowInfo::isPopUp).toList();
  }

  /** Swing draws a menu inside its window where it fits, so the tree is asked. */
  private List<AtSpiElement> openMenus() {
    return showing(part -> part.is(Role.MENU));
  }

  /** Leaves out the rows of lists and tables, which may be many. */
  private List<AtSpiElement> showing(Predicate<AtSpiElement> test) {
    return view.filter(
        TreeWalk.descendants(view.root(), part -> part.grid() == null && part.isShowing()), test);
  }
}
