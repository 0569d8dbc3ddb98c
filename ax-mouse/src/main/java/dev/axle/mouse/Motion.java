package dev.axle.mouse;

import static java.util.Objects.requireNonNull;

import java.time.Duration;

/**
 * How the pointer travels.
 *
 * @param duration how long a move takes, however far it goes: from zero to an hour
 * @param frameRate positions per second, from 1 to 1,000
 */
public record Motion(Duration duration, int frameRate, Easing easing) {
  /** Jumps. The default on a private desktop. */
  public static final Motion INSTANT = new Motion(Duration.ZERO, 120, Easing.EASE_IN_OUT);

  /** Takes 0.2 s, so that the eye can follow. The default on any other desktop. */
  public static final Motion WATCHED = INSTANT.withDuration(Duration.ofMillis(200));

  /** Throws {@link IllegalArgumentException} for a value out of its range. */
  public Motion {
    requireNonNull(easing, "easing");
    if (duration.isNegative() || duration.compareTo(Duration.ofHours(1)) > 0) {
      throw new IllegalArgumentException("A move must take from zero to an hour: " + duration);
    }
    if (frameRate < 1 || frameRate > 1000) {
      throw new IllegalArgumentException("The frame rate must be from 1 to 1,000: " + frameRate);
    }
  }

  /** This motion with another duration. Fails as the constructor does. */
  public Motion withDuration(Duration duration) {
    return new Motion(duration, frameRate, easing);
  }

  /** This motion with another frame rate. Fails as the constructor does. */
  public Motion withFrameRate(int frameRate) {
    return new Motion(duration, frameRate, easing);
  }

  /** This motion with another easing. */
  public Motion withEasing(Easing easing) {
    return new Motion(duration, frameRate, easing);
  }
}
