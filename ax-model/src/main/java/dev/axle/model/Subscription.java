package dev.axle.model;

import java.time.Duration;

/**
 * Holds notifications from the moment it is made, so that "subscribe, act, wait" cannot miss one.
 * It lives until it or its desktop is closed.
 */
public interface Subscription extends Registration {
  /** How long a wait for a notification lasts unless it is told otherwise: 10 s. */
  Duration DEFAULT_TIMEOUT = Duration.ofSeconds(10);

  /** {@link #await(Duration)} with the default timeout. */
  default Notification await() {
    return await(DEFAULT_TIMEOUT);
  }

  /**
   * Takes the oldest notification that is held, or waits for the next.
   *
   * @throws WaitTimeoutException if none comes; the subscription stays open
   * @throws LimitException once, at the place where a full buffer lost notifications
   * @throws ElementGoneException if the application has ended
   * @throws IllegalStateException if this is closed
   */
  Notification await(Duration timeout);
}
