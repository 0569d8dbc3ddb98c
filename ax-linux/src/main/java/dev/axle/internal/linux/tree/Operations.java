package dev.axle.internal.linux.tree;

import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.window.Windows;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.ElementGoneException;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.Size;
import dev.axle.model.TextRange;
import dev.axle.model.internal.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which actions an element offers and which attributes it lets be set, by role. */
public final class Operations {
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

  private Operations() {}

  /** Any element can have its window raised, though only a window lists that action. */
  public static void perform(Part part, Action action) {
    Map<Action, Runnable> actions = part.actions();
    Runnable run = actions.get(action);
    if (run != null) {
      runToItsEnd(part, run);
    } else if (action.equals(Action.RAISE)) {
      RealInput.raise(Objects.requireNonNullElse(mainWindowOfApplication(part), part));
    } else if (!action.equals(Action.SCROLL_TO_VISIBLE)) {
      String offered = actions.isEmpty() ? "none" : Names.list(actions.keySet());
      throw part.unsupported("do " + action + ". Its actions are: " + offered);
    }
  }

  /** A button that only the mouse can press does not list the action, so that audits see that. */
  static List<Action> listed(Part part) {
    List<Action> listed = new ArrayList<>(part.actions().keySet());
    if (part instanceof Widget widget
        && (widget.is(Role.LINK) || (widget.is(Role.BUTTON) && !widget.is(Role.SORT_BUTTON)))
        && widget.isEnabled()
        && indexOf(widget, pressNames(widget)) < 0
        && indexOf(widget, List.of("show_menu", "menu.popup")) < 0) {
      listed.remove(Action.PRESS);
    }
    return listed;
  }

  static Map<Action, Runnable> actions(Part part) {
    Map<Action, Runnable> actions = new LinkedHashMap<>();
    Widget widget = part instanceof Widget own ? own : null;
    if (part.is(Role.APPLICATION)) {
      return actions;
    }
    if (part.isAny(PRESSABLE) || (widget != null && indexOf(widget, pressNames(widget)) >= 0)) {
      actions.put(Action.PRESS, part::press);
    }
    if (part.is(Role.MENU_ITEM) ? part.expanded() != null : !part.isAny(WITHOUT_MENU)) {
      actions.put(Action.SHOW_MENU, part::showMenu);
    }
    if (part.isAny(PICKABLE) || (part.is(Role.CELL) && part.selected() != null)) {
      actions.put(Action.PICK, part::pick);
    }
    if (widget != null && isAdjustable(widget)) {
      actions.put(Action.INCREMENT, () -> widget.step(1));
      actions.put(Action.DECREMENT, () -> widget.step(-1));
    }
    if (part.isAny(CONFIRMABLE)) {
      actions.put(Action.CONFIRM, part::confirm);
    }
    if (part.isAny(CANCELLABLE)) {
      actions.put(Action.CANCEL, () -> cancel(part));
    }
    if (part.is(Role.ROW)) {
      actions.put(Action.DELETE, () -> deleteRow(part));
    } else if (widget != null && isEditableText(widget)) {
      actions.put(Action.DELETE, () -> widget.setText(""));
    }
    if (widget != null && Desk.isTopLevel(widget)) {
      actions.put(Action.RAISE, () -> RealInput.raise(part));
      actions.put(Action.CLOSE, () -> display(part).close(id(widget)));
    } else {
      actions.put(Action.SCROLL_TO_VISIBLE, part::scrollIntoView);
    }
    if (widget != null) {
      addToolkitsOwn(widget, actions);
    }
    return actions;
  }

  static Map<Attribute<?>, Consumer<Object>> writers(Part part) {
    Map<Attribute<?>, Consumer<Object>> writers = new LinkedHashMap<>();
    if (part.checked() != null) {
      writers.put(Attribute.CHECKED, on -> part.setChecked((Boolean) on));
      if (part.value() instanceof Boolean) {
        writers.put(Attribute.VALUE, on -> part.setChecked((Boolean) on));
      }
    }
    if (part.selected() != null && !part.is(Role.MENU_ITEM)) {
      writers.put(Attribute.SELECTED, on -> Choices.select(part, (Boolean) on));
    }
    if (part.expanded() != null) {
      writers.put(Attribute.EXPANDED, on -> part.setExpanded((Boolean) on));
    }
    if (part.is(Role.ROW)
        || part.isAny(Values.POP_UPS)
        || Desk.isTopLevel(part)
        || Boolean.TRUE.equals(part.read(Attribute.FOCUSABLE))) {
      writers.put(Attribute.FOCUSED, on -> setFocused(part, (Boolean) on));
    }
    Grid grid = part.grid();
    if (grid != null) {
      writers.put(Attribute.SELECTED_ROWS, rows -> Choices.selectRows(grid, parts((List<?>) rows)));
    }
    if (part instanceof Widget widget) {
      addValueWriters(widget, writers);
      addWindowWriters(widget, writers);
    }
    return writers;
  }

  static List<String> pressNames(Widget widget) {
    // On a field or a row, "activate" stands for Return.
    return widget.isAny(CONFIRMABLE) || widget.is(Role.TEXT_AREA)
        ? PRESS_NAMES
        : Stream.concat(PRESS_NAMES.stream(), Stream.of("activate")).toList();
  }

  static boolean doAction(Widget widget, List<String> names) {
    int index = indexOf(widget, names);
    boolean done =
        index >= 0 && widget.raw.send(AtSpiInterface.ACTION.command("DoAction", "i", index));
    if (done) {
      widget.view.markActed();
    }
    return done;
  }

  /** An action that quits the application, or removes its element, has not failed. */
  private static void runToItsEnd(Part part, Runnable action) {
    try {
      action.run();
    } catch (ElementGoneException gone) {
      if (!part.view.hasActed()) {
        throw gone;
      }
    }
  }

  private static int indexOf(Widget widget, List<String> names) {
    List<String> offered = widget.actionNames().stream().map(Names::key).toList();
    return names.stream()
        .mapToInt(name -> offered.indexOf(Names.key(name)))
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** An application's own "delete" or "cancel" is better than the key that stands for it. */
  private static void addToolkitsOwn(Widget widget, Map<Action, Runnable> actions) {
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

  private static void addValueWriters(Widget widget, Map<Attribute<?>, Consumer<Object>> writers) {
    Text text = widget.text();
    if (isAdjustable(widget)) {
      writers.put(Attribute.VALUE, number -> widget.setNumber((Double) number));
    } else if (widget.is(Role.POP_UP_BUTTON)) {
      writers.put(Attribute.VALUE, title -> widget.choose((String) title));
    } else if (text != null && isEditableText(widget)) {
      writers.put(Attribute.VALUE, value -> widget.setText((String) value));
      writers.put(Attribute.SELECTED_TEXT, value -> text.replaceSelection((String) value));
    }
    if (text != null && text.selection() != null) {
      writers.put(Attribute.SELECTED_TEXT_RANGE, range -> text.select((TextRange) range));
    }
  }

  private static void addWindowWriters(Widget window, Map<Attribute<?>, Consumer<Object>> writers) {
    if (Desk.isTopLevel(window)) {
      writers.put(Attribute.POSITION, corner -> move(window, (Point) corner));
      writers.put(Attribute.SIZE, size -> display(window).resize(id(window), (Size) size));
      writers.put(
          Attribute.MINIMIZED,
          minimized -> {
            if ((Boolean) minimized) {
              display(window).minimize(id(window));
            } else {
              display(window).restore(id(window));
            }
          });
    }
  }

  /** The toolkit reports old coordinates until it has heard of the move. */
  private static void move(Widget window, Point corner) {
    Rect before = window.measuredExtents();
    boolean moves = !Desk.awaitCounterpart(window).frame().position().equals(corner);
    display(window).move(id(window), corner);
    if (moves && window.coordinates() == RemoteObject.SCREEN) {
      window.view.happens(
          () -> !Objects.equals(before, window.measuredExtents()), window.view.patience());
    }
  }

  private static void setFocused(Part part, boolean focused) {
    if (focused) {
      part.focus();
    } else if (part.isFocused()) {
      throw part.unsupported("give up the focus; give it to another element");
    }
  }

  private static void cancel(Part part) {
    if (!part.isShowing()) {
      throw part.unsupported("be cancelled: it is not showing");
    }
    RealInput.keys(part, "\\ESCAPE");
  }

  private static void deleteRow(Part row) {
    row.pick();
    RealInput.keys(row, "\\DELETE");
  }

  private static boolean isAdjustable(Widget widget) {
    return !widget.is(Role.PROGRESS_INDICATOR)
        && widget.isAny(Values.NUMERIC)
        && widget.numberHolder() != null
        && !widget.raw.is(AtSpiState.READ_ONLY);
  }

  private static boolean isEditableText(Widget widget) {
    Text text = widget.text();
    return text != null && text.widget.isEditable();
  }

  private static @Nullable Part mainWindowOfApplication(Part part) {
    return part.is(Role.APPLICATION) ? Desk.mainWindow(part.view) : null;
  }

  private static List<Part> parts(List<?> items) {
    return items.stream().map(Part.class::cast).toList();
  }

  private static Windows display(Part part) {
    return part.view.application().session().windows();
  }

  private static int id(Widget window) {
    return Desk.awaitCounterpart(window).id();
  }
}
