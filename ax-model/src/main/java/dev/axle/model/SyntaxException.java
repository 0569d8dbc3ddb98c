package dev.axle.model;

/** A selector, a key string, a name or a stored file is not well formed. */
public final class SyntaxException extends AxleException {
  /** Where the fault is. */
  private final int position;

  /** Creates one for a fault at {@code position}, which the message states too. */
  public SyntaxException(String message, int position) {
    super(message);
    this.position = position;
  }

  /** Where the fault is, in UTF-16 units from 0. */
  public int position() {
    return position;
  }
}
