package dev.axle.model.internal.input;

import java.time.Duration;

/**
 * How the pointer travels, as a {@link MouseDriver} takes it. {@code Motion} is its public form.
 *
 * @param frameRate positions per second
 */
public record PointerMotion(
    Duration duration, int frameRate, boolean startsSlowly, boolean endsSlowly) {
  /** The default on a private desktop. */
  public static final PointerMotion INSTANT = new PointerMotion(Duration.ZERO, 120, true, true);

  /** The default on a desktop that somebody may be watching. */
  public static final PointerMotion WATCHED =
      new PointerMotion(Duration.ofMillis(200), 120, true, true);
}
