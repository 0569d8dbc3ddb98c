package dev.axle.model;

/** What was waited for did not happen in time: a notification, or the effect of an action. */
public final class WaitTimeoutException extends AxleException {
  /** What Axle saw when the time ended. Later releases may add constants. */
  public enum Reason {
    /** The element was not enabled. */
    DISABLED,
    /** No part of the element was visible. */
    HIDDEN,
    /** The element was still moving. */
    MOVING,
    /** A click would have reached something else. */
    COVERED,
    /** The element had not taken the keyboard focus. */
    NOT_FOCUSED,
    /** The application had not done what was asked. */
    NO_EFFECT,
    /** An element or an application that should have gone was still there. */
    STILL_THERE,
    /** No such notification had come. */
    NO_NOTIFICATION,
    /** Axle had not yet read all of a large tree or a long list. */
    STILL_SEARCHING
  }

  /** What Axle saw when the time ended. */
  private final Reason reason;

  /** Creates one for {@link Reason#NO_EFFECT}, whose message names the cause and the cure. */
  public WaitTimeoutException(String message) {
    this(Reason.NO_EFFECT, message);
  }

  /** Creates one for any reason. */
  public WaitTimeoutException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** What Axle saw when the time ended. */
  public Reason reason() {
    return reason;
  }
}
