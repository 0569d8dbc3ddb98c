package dev.axle.model;

/** An application did not answer within the messaging timeout. It may answer again later. */
public final class NotRespondingException extends AxleException {
  /** Creates one whose message names the cause and the cure. */
  public NotRespondingException(String message) {
    super(message);
  }
}
