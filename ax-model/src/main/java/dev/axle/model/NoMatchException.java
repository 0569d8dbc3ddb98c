package dev.axle.model;

/** No element fits a query, or a strict query fits more than one. */
public final class NoMatchException extends AxleException {
  /** Why there is no match. Later releases may add constants. */
  public enum Reason {
    /** Nothing in the tree fits. */
    NOT_FOUND,
    /** Nothing in the tree fits, but a list there holds more rows than the tree shows. */
    ROWS_NOT_LISTED,
    /** A strict query fits several elements. */
    AMBIGUOUS
  }

  /** Why there is no match. */
  private final Reason reason;

  /** Creates one for {@link Reason#NOT_FOUND}, whose message names the cause and the cure. */
  public NoMatchException(String message) {
    this(Reason.NOT_FOUND, message);
  }

  /** Creates one for any reason. */
  public NoMatchException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** Why there is no match. */
  public Reason reason() {
    return reason;
  }
}
