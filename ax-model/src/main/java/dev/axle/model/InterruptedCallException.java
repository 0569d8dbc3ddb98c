package dev.axle.model;

/** The calling thread was interrupted. Its interrupt flag is still set. */
public final class InterruptedCallException extends AxleException {
  /** Creates one whose message names the cause and the cure. */
  public InterruptedCallException(String message) {
    super(message);
  }
}
