package dev.axle.model;

/** What was waited for did not happen in time: a notification, or the effect of an action. */
public final class WaitTimeoutException extends AxleException {
  /** Creates one whose message names the cause and the cure. */
  public WaitTimeoutException(String message) {
    super(message);
  }
}
