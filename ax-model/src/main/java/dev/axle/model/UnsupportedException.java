package dev.axle.model;

/** The element, its toolkit or the platform cannot do what was asked. */
public final class UnsupportedException extends AxleException {
  /** Creates one whose message names the cause and the cure. */
  public UnsupportedException(String message) {
    super(message);
  }
}
