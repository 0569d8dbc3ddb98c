package dev.axle.internal.linux.toolkit.quick;

import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.model.Role;
import dev.axle.model.internal.VerbDeadline;
import dev.axle.model.internal.text.Texts;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * Changes the number of a slider, a dial or a spin box. Only input makes them send {@code moved} or
 * {@code valueModified}, so the last step to a number is always taken by an arrow key.
 */
final class QuickNumbers {
  /** What a slider without a step size moves by. */
  private static final double DEFAULT_STEP = 0.1;

  /** After this long without a change, Axle looks whether the range has ended. */
  private static final Duration KEY_TIME = Duration.ofMillis(500);

  private QuickNumbers() {}

  /** The stock controls of Qt 6.8 report 0 for both ends. */
  static boolean hasRange(RemoteObject raw) {
    return raw.has(AtSpiInterface.VALUE) && read(raw, "MinimumValue") != read(raw, "MaximumValue");
  }

  static void set(QuickWidget item, double number) {
    double before = value(item);
    if (before == number) {
      return;
    }
    item.actions().focus();
    int direction = number > before ? 1 : -1;
    double step = stepOf(item);
    double goal = number;
    if (!assign(item, goal - direction * step)) {
      if (Math.abs(number - before) > step) {
        // The number is past the end of the range, where the control now stands.
        goal = value(item);
      } else {
        direction = -direction;
      }
      assign(item, goal - direction * step);
    }
    double start = value(item);
    pressArrow(item, direction);
    if (!item.view.awaitEffect(() -> value(item) != start, item.view.effectDeadline())) {
      assign(item, before);
      throw item.unsupported("be set to " + Texts.number(number) + ": it ignores the arrow keys");
    }
    if ((value(item) - start) * direction < 0) {
      // It is mirrored.
      assign(item, start);
      pressArrow(item, -direction);
      item.await("take the value " + Texts.number(number), () -> value(item) != start);
    }
  }

  /** At the end of its range it stays where it is. */
  static void step(QuickWidget item, int direction) {
    double before = value(item);
    pressArrow(item, direction);
    BooleanSupplier changed = () -> value(item) != before;
    if (item.view.awaitEffect(changed, VerbDeadline.atMost(KEY_TIME))) {
      if ((value(item) - before) * direction < 0 && !item.is(Role.STEPPER)) {
        // It is mirrored.
        assign(item, before);
        pressArrow(item, -direction);
        item.view.awaitEffect(changed, VerbDeadline.atMost(KEY_TIME));
      }
    } else {
      assign(item, before + direction * stepOf(item));
      if (changed.getAsBoolean()) {
        assign(item, before);
        set(item, before + direction * stepOf(item));
      }
    }
  }

  private static void pressArrow(QuickWidget item, int direction) {
    if (item.is(Role.STEPPER) || item.place().height() > item.place().width()) {
      RealInput.keys(item, direction > 0 ? "\\UP" : "\\DOWN");
    } else {
      RealInput.keys(item, direction > 0 ? "\\RIGHT" : "\\LEFT");
    }
  }

  /** Returns false if the control has not taken it, since it is out of range. */
  private static boolean assign(QuickWidget item, double number) {
    item.raw.send(AtSpiInterface.VALUE.assignment("CurrentValue", number));
    return Math.abs(value(item) - number) < (item.is(Role.STEPPER) ? 1 : stepOf(item) / 1e6);
  }

  private static double stepOf(QuickWidget item) {
    double step = Math.abs(read(item.raw, "MinimumIncrement"));
    return step > 0 ? step : DEFAULT_STEP;
  }

  private static double value(QuickWidget item) {
    return read(item.raw, "CurrentValue");
  }

  private static double read(RemoteObject raw, String property) {
    return raw.ask(AtSpiInterface.VALUE.property(property, DbusReader::nextDouble), 0.0);
  }
}
