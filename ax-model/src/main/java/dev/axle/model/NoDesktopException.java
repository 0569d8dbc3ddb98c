package dev.axle.model;

/** There is no desktop to work on, a part of it is missing, or it has gone. */
public final class NoDesktopException extends AxleException {
  /** Creates one whose message names the cause and the cure. */
  public NoDesktopException(String message) {
    super(message);
  }
}
