package dev.axle.internal.linux.tree.action;

import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.pairing.WindowStates;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.element.WidgetText;
import dev.axle.internal.linux.tree.geometry.OffScreenElements;
import dev.axle.model.Action;
import dev.axle.model.ElementGoneException;
import dev.axle.model.Role;
import dev.axle.model.internal.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says which of Axle's actions an element offers, by its role, and performs them. */
public final class ActionTable {
  private static final List<String> PRESS_NAMES =
      List.of("click", "press", "toggle", "jump", "check", "uncheck", "select", "open", "switch");
  private static final Set<Role> PRESSABLE =
      Set.of(
          Role.BUTTON,
          Role.CHECK_BOX,
          Role.RADIO_BUTTON,
          Role.POP_UP_BUTTON,
          Role.MENU_ITEM,
          Role.TAB,
          Role.LINK,
          Role.ROW,
          Role.CELL);
  private static final Set<Role> PICKABLE =
      Set.of(Role.MENU_ITEM, Role.TAB, Role.ROW, Role.RADIO_BUTTON);
  private static final Set<Role> CONFIRMABLE =
      Set.of(Role.TEXT_FIELD, Role.COMBO_BOX, Role.STEPPER, Role.DIALOG, Role.ROW, Role.CELL);
  private static final Set<Role> CANCELLABLE =
      Set.of(Role.TEXT_FIELD, Role.COMBO_BOX, Role.DIALOG, Role.MENU);
  private static final Set<Role> WITHOUT_MENU =
      Set.of(Role.APPLICATION, Role.WINDOW, Role.MENU, Role.MENU_BAR, Role.SEPARATOR, Role.COLUMN);

  private ActionTable() {}

  /** Any element can have its window raised, though only a window lists that action. */
  public static void perform(AtSpiElement element, Action action) {
    Map<Action, Runnable> actions = actions(element);
    Runnable run = actions.get(action);
    if (run != null) {
      runToItsEnd(element, run);
    } else if (action.equals(Action.RAISE)) {
      RealInput.raise(Objects.requireNonNullElse(mainWindowOfApplication(element), element));
    } else if (action.equals(Action.SCROLL_TO_VISIBLE)) {
      OffScreenElements.bringOn(element);
    } else {
      String offered = actions.isEmpty() ? "none" : Names.list(actions.keySet());
      throw element.unsupported("do " + action + ". Its actions are: " + offered);
    }
  }

  /** A button that only the mouse can press does not list the action, so that audits see that. */
  public static List<Action> listed(AtSpiElement element) {
    List<Action> listed = new ArrayList<>(actions(element).keySet());
    if (element instanceof Widget widget
        && (widget.is(Role.LINK) || (widget.is(Role.BUTTON) && !widget.is(Role.SORT_BUTTON)))
        && widget.isEnabled()
        && !widget.hasAction(pressNames(widget))
        && !widget.hasAction("show_menu", "menu.popup")) {
      listed.remove(Action.PRESS);
    }
    return listed;
  }

  private static Map<Action, Runnable> actions(AtSpiElement element) {
    Map<Action, Runnable> actions = new LinkedHashMap<>();
    Widget widget = element instanceof Widget own ? own : null;
    if (element.is(Role.APPLICATION)) {
      return actions;
    }
    if (element.isAny(PRESSABLE) || (widget != null && widget.hasAction(pressNames(widget)))) {
      actions.put(Action.PRESS, element.actions()::press);
    }
    if (element.is(Role.MENU_ITEM) ? element.expanded() != null : !element.isAny(WITHOUT_MENU)) {
      actions.put(Action.SHOW_MENU, element.actions()::showMenu);
    }
    if (element.isAny(PICKABLE) || (element.is(Role.CELL) && element.selected() != null)) {
      actions.put(Action.PICK, () -> SelectionActions.pick(element));
    }
    if (widget != null && AttributeWriters.isAdjustable(widget)) {
      actions.put(Action.INCREMENT, () -> widget.actions().step(1));
      actions.put(Action.DECREMENT, () -> widget.actions().step(-1));
    }
    if (element.isAny(CONFIRMABLE)) {
      actions.put(Action.CONFIRM, element.actions()::confirm);
    }
    if (element.isAny(CANCELLABLE)) {
      actions.put(Action.CANCEL, () -> cancel(element));
    }
    if (element.is(Role.ROW)) {
      actions.put(Action.DELETE, () -> deleteRow(element));
    } else if (widget != null && isEditableText(widget)) {
      actions.put(Action.DELETE, () -> widget.actions().setText(""));
    }
    if (widget != null && widget.isTopLevel()) {
      actions.put(Action.RAISE, () -> RealInput.raise(element));
      actions.put(Action.CLOSE, () -> WindowActions.close(widget));
    } else {
      actions.put(Action.SCROLL_TO_VISIBLE, element.actions()::scrollIntoView);
    }
    if (widget != null && isInnerDialog(widget)) {
      actions.put(Action.CLOSE, () -> cancel(element));
    }
    if (widget != null) {
      addToolkitSpecific(widget, actions);
    }
    return actions;
  }

  /** The toolkit's names for the action that presses a widget, the best first. */
  static String[] pressNames(Widget widget) {
    // On a field or a row, "activate" stands for Return.
    Stream<String> activate =
        widget.isAny(CONFIRMABLE) || widget.is(Role.TEXT_AREA)
            ? Stream.empty()
            : Stream.of("activate");
    return Stream.concat(PRESS_NAMES.stream(), activate).toArray(String[]::new);
  }

  /** An action that quits the application, or removes its element, has not failed. */
  private static void runToItsEnd(AtSpiElement element, Runnable action) {
    try {
      action.run();
    } catch (ElementGoneException gone) {
      if (!element.view.hasActed()) {
        throw gone;
      }
    }
  }

  /** An application's own "delete" or "cancel" is better than the key that stands for it. */
  private static void addToolkitSpecific(Widget widget, Map<Action, Runnable> actions) {
    for (String name : widget.actionNames()) {
      if (!Names.key(name).isEmpty()) {
        Action action = Action.custom(name);
        Runnable run =
            () -> {
              if (!widget.doAction(name)) {
                throw widget.unsupported("do " + name + " now");
              }
            };
        if (Set.of(Action.DELETE, Action.CANCEL, Action.CONFIRM).contains(action)) {
          actions.put(action, run);
        } else if (action.isCustom() || !widget.is(Role.PROGRESS_INDICATOR)) {
          actions.putIfAbsent(action, run);
        }
      }
    }
  }

  private static void cancel(AtSpiElement element) {
    if (!element.isShowing()) {
      throw element.unsupported("be cancelled: it is not showing");
    }
    RealInput.keys(element, "\\ESCAPE");
  }

  private static boolean isInnerDialog(Widget widget) {
    Widget window = widget.is(Role.DIALOG) ? TreeWalk.topLevel(widget) : null;
    return window != null && window.innerDialogs().contains(widget);
  }

  private static void deleteRow(AtSpiElement row) {
    SelectionActions.pick(row);
    RealInput.keys(row, "\\DELETE");
  }

  private static @Nullable AtSpiElement mainWindowOfApplication(AtSpiElement element) {
    return element.is(Role.APPLICATION) ? WindowStates.mainWindow(element.view) : null;
  }

  private static boolean isEditableText(Widget widget) {
    WidgetText text = widget.text();
    return text != null && text.isEditable();
  }
}
