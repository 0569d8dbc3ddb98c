package dev.axle.model;

/** No running application has that name or process id, or a launched one did not come up. */
public final class NoSuchApplicationException extends AxleException {
  /** Creates one whose message names the cause and the cure. */
  public NoSuchApplicationException(String message) {
    super(message);
  }
}
