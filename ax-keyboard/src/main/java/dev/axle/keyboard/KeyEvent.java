package dev.axle.keyboard;

/**
 * One step of typing, as {@link Keys#translate} reports it.
 *
 * @param code a key's code, unless the kind says otherwise
 * @param name what the key gives, as the platform names it: {@code Shift_L}, {@code a}; or empty
 * @param text the character of a key that goes down; empty for a named key and for other kinds
 */
public record KeyEvent(Kind kind, int code, String name, String text) {
  /** What happens. */
  public enum Kind {
    /** A key goes down. */
    DOWN,
    /** A key comes up. */
    UP,
    /** Another of the configured layouts becomes active; the code is its index from 0. */
    SWITCH_LAYOUT,
    /** The locks change; the code is the platform's mask of those that are on. */
    SET_LOCKS,
    /** An unused key is borrowed for a character or a key that the layout lacks. */
    BORROW
  }

  @Override
  public String toString() {
    return kind + " " + (name.isEmpty() ? code : name + " (" + code + ")");
  }
}
