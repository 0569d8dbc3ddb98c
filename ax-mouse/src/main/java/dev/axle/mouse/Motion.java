package dev.axle.mouse;

import static java.util.Objects.requireNonNull;

import dev.axle.model.internal.input.PointerMotion;
import java.time.Duration;

/**
 * How the pointer travels.
 *
 * @param duration how long a move takes, however far it goes: from zero to an hour
 * @param frameRate positions per second, from 1 to 1,000
 */
public record Motion(Duration duration, int frameRate, Easing easing) {
  /** Jumps. The default on a private desktop. */
  public static final Motion INSTANT = of(PointerMotion.INSTANT);

  /** Takes 0.2 s, so that the eye can follow. The default on any other desktop. */
  public static final Motion WATCHED = of(PointerMotion.WATCHED);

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

  static Motion of(PointerMotion motion) {
    Easing slowStart = motion.endsSlowly() ? Easing.EASE_IN_OUT : Easing.EASE_IN;
    Easing fastStart = motion.endsSlowly() ? Easing.EASE_OUT : Easing.LINEAR;
    return new Motion(
        motion.duration(), motion.frameRate(), motion.startsSlowly() ? slowStart : fastStart);
  }

  PointerMotion forDriver() {
    return new PointerMotion(
        duration,
        frameRate,
        easing == Easing.EASE_IN || easing == Easing.EASE_IN_OUT,
        easing == Easing.EASE_OUT || easing == Easing.EASE_IN_OUT);
  }
}
