package dev.axle.model;

/** The base of Axle's exceptions. Its message names the cause and what to do about it. */
public class AxleException extends RuntimeException {
  /** Creates one whose message names the cause and the cure. */
  public AxleException(String message) {
    super(message);
  }

  /** Creates one for a failure of something that Axle relies on. */
  public AxleException(String message, Throwable cause) {
    super(message, cause);
  }
}
