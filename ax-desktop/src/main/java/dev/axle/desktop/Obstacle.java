package dev.axle.desktop;

import dev.axle.model.WaitTimeoutException.Reason;

/**
 * What keeps a wait from ending.
 *
 * @param predicate continues the element's name in a message, such as "is not enabled"
 */
record Obstacle(Reason reason, String predicate) {
  static final Obstacle DISABLED = new Obstacle(Reason.DISABLED, "is not enabled");
  static final Obstacle HIDDEN = new Obstacle(Reason.HIDDEN, "is not visible");
  static final Obstacle MOVING = new Obstacle(Reason.MOVING, "is still moving");

  static Obstacle noEffect(String predicate) {
    return new Obstacle(Reason.NO_EFFECT, predicate);
  }
}
