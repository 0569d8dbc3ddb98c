package dev.axle.model.internal.platform;

import dev.axle.model.Registration;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Reads the user's accessibility settings on one desktop. {@code Status} is its public form. */
public interface AccessibilitySettings {
  /** The settings. Each has the name of its constant in {@code Status.Setting}. */
  enum Preference {
    SCREEN_READER,
    HIGH_CONTRAST,
    LARGE_TEXT,
    REDUCED_MOTION,
    MAGNIFIER
  }

  /** Whether it is on at this moment; empty if the desktop has no such setting. */
  Optional<Boolean> read(Preference preference);

  /**
   * Reports each later change with the new value, on a thread of its own, until the caller closes
   * the result. The listener must not throw.
   */
  Registration listen(BiConsumer<Preference, Optional<Boolean>> listener);
}
