package dev.axle.model;

/** The element, or its whole application, no longer exists. */
public final class ElementGoneException extends AxleException {
  /** Creates one whose message names the cause and the cure. */
  public ElementGoneException(String message) {
    super(message);
  }
}
