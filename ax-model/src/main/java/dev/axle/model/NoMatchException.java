package dev.axle.model;

/** No element fits a query, or a strict query fits more than one. */
public final class NoMatchException extends AxleException {
  /** Creates one whose message names the cause and the cure. */
  public NoMatchException(String message) {
    super(message);
  }
}
