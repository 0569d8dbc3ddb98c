package dev.axle.internal.linux.tree;

import com.google.common.base.CharMatcher;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.protocol.AtSpiCall;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.keyboard.Keys;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import dev.axle.model.internal.text.Texts;
import java.util.Objects;

/** Changes to text, numbers, the focus and expansion: by accessibility, or else by keys. */
public final class Edits {
  private static final AtSpiCall<Double> STEP =
      AtSpiInterface.VALUE.property("MinimumIncrement", DbusReader::nextDouble);

  private Edits() {}

  /** A toolkit reports the focus only in the active window, so that is raised too. */
  static void focus(Widget widget) {
    Widget field = widget.is(Role.COMBO_BOX) ? Choices.fieldOf(widget) : null;
    if (widget.view.application().hasDisplay()) {
      RealInput.bringForward(widget);
    }
    if (Desk.isTopLevel(widget) || hasFocusWithin(widget)) {
      return;
    }
    if (!(field != null ? field : widget).requestFocus()) {
      throw widget.unsupported("take the focus");
    }
    widget.await("take the focus", () -> hasFocusWithin(widget));
  }

  /** A container passes the focus on to a row, and a combo box to its field or button. */
  public static boolean hasFocusWithin(Part part) {
    return part.isFocused() || Family.descendant(part, 3, Part::isFocused) != null;
  }

  static void setText(Widget owner, String text) {
    if (text.indexOf('\0') >= 0) {
      throw new IllegalArgumentException("A field cannot hold the character U+0000.");
    }
    Widget field = new Text(owner).widget;
    if (!field.acceptsText(text)
        || !field.raw.send(AtSpiInterface.EDITABLE_TEXT.command("SetTextContents", "s", text))) {
      retype(field, text);
    }
  }

  /** Selects all of a field and types over it. */
  public static void retype(Widget field, String text) {
    checkTypable(field, text);
    RealInput.keys(field, "\\CMD+a");
    typeOverSelection(field, text, true);
  }

  static void typeOverSelection(Widget field, String text, boolean hasSelection) {
    checkTypable(field, text);
    if (!text.isEmpty() || hasSelection) {
      RealInput.keys(field, text.isEmpty() ? "\\BACKSPACE" : Keys.escape(text));
    }
  }

  static void setNumber(Widget widget, double number) {
    RemoteObject holder = widget.numberHolder();
    Double before = Values.number(widget);
    if (holder == null || !holder.send(AtSpiInterface.VALUE.assignment("CurrentValue", number))) {
      throw widget.unsupported("be set to a number");
    }
    // Any change will do: the application may round.
    widget.await(
        "take the value " + Texts.number(number),
        () -> Objects.equals(before, number) || !Objects.equals(before, Values.number(widget)));
  }

  /** Types a number into a stepper's field, and then the keys that commit it. */
  public static void typeNumber(Widget stepper, Widget field, double number, String commit) {
    if (!Objects.equals(Values.number(stepper), number)) {
      RealInput.keys(field, "\\CMD+a " + Texts.number(number) + commit);
      stepper.await(
          "take the value " + Texts.number(number),
          () -> Objects.equals(number, Values.number(stepper)));
    }
  }

  static void step(Widget widget, int direction) {
    stepBy(
        widget,
        direction,
        () -> {
          String[] names =
              direction > 0
                  ? new String[] {"increment", "increase"}
                  : new String[] {"decrement", "decrease"};
          if (!widget.doAction(names) && !addStep(widget, direction)) {
            pressArrow(widget, direction);
          }
        });
  }

  public static void stepByKey(Widget widget, int direction) {
    stepBy(widget, direction, () -> pressArrow(widget, direction));
  }

  /** At the end of its range it stays where it is. */
  private static void stepBy(Widget widget, int direction, Runnable road) {
    Double before = Values.number(widget);
    if (!Objects.equals(
        before, widget.read(direction > 0 ? Attribute.MAX_VALUE : Attribute.MIN_VALUE))) {
      road.run();
      widget.await("change its value", () -> !Objects.equals(before, Values.number(widget)));
    }
  }

  private static boolean addStep(Widget widget, int direction) {
    RemoteObject holder = widget.numberHolder();
    Double before = Values.number(widget);
    double step = holder == null ? 0 : holder.ask(STEP, 0.0);
    if (before == null || step <= 0) {
      return false;
    }
    Object limit = widget.read(direction > 0 ? Attribute.MAX_VALUE : Attribute.MIN_VALUE);
    double room = limit instanceof Double end ? Math.abs(end - before) : step;
    widget.setNumber(before + direction * Math.min(step, room));
    return true;
  }

  private static void pressArrow(Widget widget, int direction) {
    if (widget.is(Role.STEPPER) || widget.raw.is(AtSpiState.VERTICAL)) {
      RealInput.keys(widget, direction > 0 ? "\\UP" : "\\DOWN");
    } else {
      RealInput.keys(widget, direction > 0 ? "\\RIGHT" : "\\LEFT");
    }
  }

  static void setExpanded(Widget widget, boolean expanded) {
    if (Objects.equals(widget.expanded(), expanded)) {
      return;
    }
    if (widget.isAny(Values.POP_UPS) || widget.is(Role.MENU_ITEM)) {
      if (expanded) {
        widget.showMenu();
      } else {
        RealInput.keyboard(widget).type("\\ESCAPE");
      }
    } else if (!widget.doAction(
        expanded ? "expand" : "collapse", "expand_or_contract", "toggle_expand")) {
      if (widget.is(Role.ROW) || widget.is(Role.CELL)) {
        RealInput.keys(widget, expanded ? "\\RIGHT" : "\\LEFT");
      } else {
        widget.press();
      }
    }
    widget.await(
        expanded ? "expand" : "collapse", () -> Boolean.TRUE.equals(widget.expanded()) == expanded);
  }

  /** Tab would move the focus on, and Return would confirm a field of one line. */
  public static void checkTypable(Widget field, String text) {
    Keys.checkLiteral(text);
    if (CharMatcher.anyOf(field.is(Role.TEXT_AREA) ? "\t" : "\t\n\r").matchesAnyOf(text)) {
      throw field.unsupported("be given a tab or a line break: it is filled by keys");
    }
  }
}
