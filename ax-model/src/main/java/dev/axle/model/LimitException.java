package dev.axle.model;

/** An input, a tree or a buffer is past one of Axle's limits. The message names the limit. */
public final class LimitException extends AxleException {
  /** Creates one whose message names the cause and the cure. */
  public LimitException(String message) {
    super(message);
  }
}
