package dev.axle.internal.linux.tree.action;

import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.protocol.AtSpiCall;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.content.WidgetValues;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.Role;
import dev.axle.model.internal.text.Texts;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Sets and steps the number of a slider, a stepper or a scroll bar. */
public final class NumberActions {
  private static final AtSpiCall<Double> STEP =
      AtSpiInterface.VALUE.property("MinimumIncrement", DbusReader::nextDouble);

  private NumberActions() {}

  static void setNumber(Widget widget, double number) {
    RemoteObject holder = widget.valueObject();
    Double before = WidgetValues.number(widget);
    if (holder == null || !holder.send(AtSpiInterface.VALUE.assignment("CurrentValue", number))) {
      throw widget.unsupported("be set to a number");
    }
    // The application may round, but no further than to its next step.
    double step = Math.max(holder.ask(STEP, 0.0), Math.abs(number) * 1e-6);
    BooleanSupplier changed = () -> !Objects.equals(before, numberOf(widget));
    widget.await(
        "take the value " + Texts.number(number),
        () -> Objects.equals(before, number) || changed.getAsBoolean());
    if (!widget.is(Role.SCROLL_BAR)) {
      widget.await(
          "come nearer to %s than %s"
              .formatted(Texts.number(number), Texts.number(numberOf(widget))),
          () -> Math.abs(numberOf(widget) - number) <= Math.max(step, roundingOf(widget)));
    }
  }

  /** For a toolkit that gives no step. */
  private static double roundingOf(Widget widget) {
    Double least = WidgetValues.minimum(widget);
    Double most = WidgetValues.maximum(widget);
    double twentieth =
        least == null || most == null || widget.is(Role.STEPPER) ? 0 : (most - least) / 20;
    return Math.max(twentieth, numberOf(widget) == Math.rint(numberOf(widget)) ? 0.999 : 0.5);
  }

  /** Types a number into a stepper's field, and then the keys that commit it. */
  public static void typeNumber(Widget stepper, Widget field, double number, String commit) {
    if (!Objects.equals(WidgetValues.number(stepper), number)) {
      RealInput.keys(field, "\\CMD+a " + Texts.number(number) + commit);
      stepper.await(
          "take the value " + Texts.number(number),
          () -> Objects.equals(number, WidgetValues.number(stepper)));
    }
  }

  /** Moves a scroll bar that takes no number: by pages, and then back by lines. */
  public static void scrollByKeys(Widget bar, double number) {
    boolean vertical = bar.raw.is(AtSpiState.VERTICAL);
    pressUntilPast(bar, number, "\\PAGEUP", "\\PAGEDOWN");
    pressUntilPast(bar, number, vertical ? "\\UP" : "\\LEFT", vertical ? "\\DOWN" : "\\RIGHT");
  }

  private static void pressUntilPast(Widget widget, double number, String lower, String raise) {
    int direction = (int) Math.signum(number - numberOf(widget));
    while ((number - numberOf(widget)) * direction > 0
        && !Objects.equals(numberOf(widget), limit(widget, direction))) {
      stepByKeys(widget, direction, lower, raise);
    }
  }

  private static double numberOf(Widget widget) {
    return Objects.requireNonNullElse(WidgetValues.number(widget), 0.0);
  }

  static void step(Widget widget, int direction) {
    stepBy(
        widget,
        direction,
        way -> {
          String[] names =
              way > 0
                  ? new String[] {"increment", "increase"}
                  : new String[] {"decrement", "decrease"};
          if (!widget.doAction(names) && !addStep(widget, way)) {
            pressArrow(widget, way);
          }
        });
  }

  public static void stepByKey(Widget widget, int direction) {
    stepBy(widget, direction, way -> pressArrow(widget, way));
  }

  public static void stepByKeys(Widget widget, int direction, String lower, String raise) {
    stepBy(widget, direction, way -> RealInput.keys(widget, way > 0 ? raise : lower));
  }

  /** At the end of its range it stays where it is. */
  private static void stepBy(Widget widget, int direction, IntConsumer move) {
    Double before = WidgetValues.number(widget);
    if (Objects.equals(before, limit(widget, direction))) {
      return;
    }
    move.accept(direction);
    widget.await("change its value", () -> !Objects.equals(before, WidgetValues.number(widget)));
    if (before != null && (numberOf(widget) - before) * direction < 0) {
      // Its keys are mirrored or inverted.
      move.accept(-direction);
      move.accept(-direction);
      widget.await(
          direction > 0 ? "raise its value" : "lower its value",
          () -> (numberOf(widget) - before) * direction > 0);
    }
  }

  private static boolean addStep(Widget widget, int direction) {
    RemoteObject holder = widget.valueObject();
    Double before = WidgetValues.number(widget);
    double step = holder == null ? 0 : holder.ask(STEP, 0.0);
    if (before == null || step <= 0) {
      return false;
    }
    Double limit = limit(widget, direction);
    double room = limit != null ? Math.abs(limit - before) : step;
    widget.actions().setNumber(before + direction * Math.min(step, room));
    return true;
  }

  private static void pressArrow(Widget widget, int direction) {
    if (widget.is(Role.STEPPER) || widget.raw.is(AtSpiState.VERTICAL)) {
      RealInput.keys(widget, direction > 0 ? "\\UP" : "\\DOWN");
    } else {
      RealInput.keys(widget, direction > 0 ? "\\RIGHT" : "\\LEFT");
    }
  }

  private static @Nullable Double limit(Widget widget, int direction) {
    return direction > 0 ? WidgetValues.maximum(widget) : WidgetValues.minimum(widget);
  }
}
