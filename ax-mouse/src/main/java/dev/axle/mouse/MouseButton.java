package dev.axle.mouse;

/**
 * A button, by the number that applications see, whichever hand the user has set the mouse up for.
 *
 * @param number from 1 to 10; 4 to 7 are notches of the wheel
 */
public record MouseButton(int number) {
  /** The primary button. */
  public static final MouseButton LEFT = new MouseButton(1);

  /** The wheel, pressed. */
  public static final MouseButton MIDDLE = new MouseButton(2);

  /** The button for context menus. */
  public static final MouseButton RIGHT = new MouseButton(3);

  /** The thumb button that goes back. */
  public static final MouseButton BACK = new MouseButton(8);

  /** The thumb button that goes forward. */
  public static final MouseButton FORWARD = new MouseButton(9);

  /** Throws {@link IllegalArgumentException} for a number out of range. */
  public MouseButton {
    if (number < 1 || number > 10) {
      throw new IllegalArgumentException("Mouse buttons go from 1 to 10: " + number);
    }
  }
}
