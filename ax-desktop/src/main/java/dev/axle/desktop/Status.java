package dev.axle.desktop;

import dev.axle.model.NotRespondingException;
import dev.axle.model.Registration;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.element.ElementRegistry;
import dev.axle.model.internal.platform.AccessibilitySettings;
import dev.axle.model.internal.platform.AccessibilitySettings.Preference;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * The user's accessibility settings on one desktop. It only reads, and each read is fresh. After
 * its desktop has been closed, calls throw {@code IllegalStateException}.
 */
public final class Status {
  private static final System.Logger LOG = System.getLogger("dev.axle");

  /** What can be asked about. */
  public enum Setting {
    /** A screen reader is running, or is switched on. */
    SCREEN_READER,
    /** The user wants strong contrast. */
    HIGH_CONTRAST,
    /** The user wants text larger than usual. */
    LARGE_TEXT,
    /** The user wants no animation. */
    REDUCED_MOTION,
    /** The screen magnifier is switched on. */
    MAGNIFIER
  }

  /** The answer. */
  public enum State {
    /** It is so. */
    ON,
    /** It is not so. */
    OFF,
    /** The desktop has no such setting. */
    UNKNOWN
  }

  private final AccessibilitySettings settings;
  private final ElementRegistry elements;

  Status(AccessibilitySettings settings, ElementRegistry elements) {
    this.settings = settings;
    this.elements = elements;
  }

  /**
   * Reads one setting.
   *
   * @throws NotRespondingException if the desktop does not answer
   */
  public State get(Setting setting) {
    elements.checkOpen();
    return state(settings.read(Preference.valueOf(setting.name())));
  }

  /**
   * Calls a listener, on a thread of its own, with each setting that changes from now on and its
   * new state. One that throws is logged and called again.
   *
   * @throws UnsupportedException if the desktop has no way to tell of changes
   */
  public Registration listen(BiConsumer<Setting, State> listener) {
    elements.checkOpen();
    return elements.keep(
        settings.listen(
            (preference, value) ->
                deliver(listener, Setting.valueOf(preference.name()), state(value))));
  }

  private static State state(Optional<Boolean> answer) {
    return answer.map(on -> on ? State.ON : State.OFF).orElse(State.UNKNOWN);
  }

  private static void deliver(BiConsumer<Setting, State> listener, Setting setting, State state) {
    try {
      listener.accept(setting, state);
    } catch (RuntimeException | AssertionError failure) {
      LOG.log(System.Logger.Level.WARNING, "A listener failed.", failure);
    }
  }
}
