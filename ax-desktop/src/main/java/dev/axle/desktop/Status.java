package dev.axle.desktop;

import dev.axle.internal.linux.status.GnomeSettings;
import dev.axle.internal.linux.status.SessionBus;
import dev.axle.model.AxleException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.Registration;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.element.ElementRegistry;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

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

  private final Map<String, String> environment;
  private final ElementRegistry elements;

  Status(Map<String, String> environment, ElementRegistry elements) {
    this.environment = environment;
    this.elements = elements;
  }

  /**
   * Reads one setting.
   *
   * @throws NotRespondingException if the desktop does not answer
   */
  public State get(Setting setting) {
    elements.checkOpen();
    GnomeSettings settings = new GnomeSettings(environment);
    return state(
        switch (setting) {
          case SCREEN_READER -> SessionBus.open(environment).flatMap(Status::askOnce);
          case HIGH_CONTRAST -> settings.highContrast();
          case LARGE_TEXT -> settings.largeText();
          case REDUCED_MOTION -> settings.reducedMotion();
          case MAGNIFIER -> settings.magnifier();
        });
  }

  /**
   * Calls a listener, on a thread of its own, with each setting that changes from now on and its
   * new state. One that throws is logged and called again.
   *
   * @throws UnsupportedException if the desktop has no way to tell of changes
   */
  public Registration listen(BiConsumer<Setting, State> listener) {
    elements.checkOpen();
    SessionBus bus =
        SessionBus.open(environment)
            .orElseThrow(
                () ->
                    new UnsupportedException(
                        "This desktop has no session bus, so it tells of no changes. Read the settings with get."));
    AtomicBoolean closed = new AtomicBoolean();
    Registration registration =
        elements.keep(
            () -> {
              closed.set(true);
              bus.close();
            });
    Map<Setting, State> known = new EnumMap<>(Setting.class);
    try {
      bus.subscribe();
      Stream.of(Setting.values()).forEach(setting -> known.put(setting, get(setting, bus)));
    } catch (RuntimeException failure) {
      registration.close();
      throw failure;
    }
    Runnable follow =
        () -> {
          try (registration) {
            while (!closed.get()) {
              for (Setting setting :
                  bus.awaitChange() ? List.of(Setting.values()) : List.of(Setting.SCREEN_READER)) {
                State now = get(setting, bus);
                if (known.put(setting, now) != now && !closed.get()) {
                  tell(listener, setting, now);
                }
              }
            }
          } catch (AxleException | IllegalStateException failure) {
            LOG.log(
                closed.get() ? System.Logger.Level.DEBUG : System.Logger.Level.WARNING,
                "The desktop's settings are no longer followed.",
                failure);
          }
        };
    Thread thread = new Thread(follow, "axle-status");
    thread.setDaemon(true);
    thread.start();
    return registration;
  }

  private State get(Setting setting, SessionBus bus) {
    return setting == Setting.SCREEN_READER ? state(bus.screenReader()) : get(setting);
  }

  private static Optional<Boolean> askOnce(SessionBus bus) {
    try (bus) {
      return bus.screenReader();
    }
  }

  private static State state(Optional<Boolean> answer) {
    return answer.map(on -> on ? State.ON : State.OFF).orElse(State.UNKNOWN);
  }

  private static void tell(BiConsumer<Setting, State> listener, Setting setting, State state) {
    try {
      listener.accept(setting, state);
    } catch (RuntimeException | AssertionError failure) {
      LOG.log(System.Logger.Level.WARNING, "A listener failed.", failure);
    }
  }
}
