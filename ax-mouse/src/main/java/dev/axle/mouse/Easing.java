package dev.axle.mouse;

/** How the pointer's speed changes along a move. */
public enum Easing {
  /** The same speed all the way. */
  LINEAR,
  /** Starts slowly. */
  EASE_IN,
  /** Ends slowly. */
  EASE_OUT,
  /** Starts and ends slowly, as a hand does. */
  EASE_IN_OUT
}
