package dev.axle.internal.linux.wayland.typing;

/**
 * A stretch of a key string that is entered in one way.
 *
 * @param text a key string for {@link Kind#COMMAND}, and otherwise literal text
 */
record KeyStringPart(Kind kind, String text) {
  enum Kind {
    /** Characters that keys give. */
    TEXT,
    /** Characters that no key gives. */
    KEYLESS,
    /** Named keys, chords and control characters. They may move the focus or use the clipboard. */
    COMMAND
  }

  /** Leaves the text out: it may be a password. */
  @Override
  public String toString() {
    return kind.name();
  }
}
