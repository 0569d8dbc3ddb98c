package dev.axle.model.internal.input;

import dev.axle.model.Point;
import dev.axle.model.UnsupportedException;
import java.time.Duration;

/**
 * The device behind a {@code Mouse}. It keeps that class's promises about threads, interrupts,
 * errors and closing. Several mice may share one driver, so the driver holds all the state.
 *
 * <p>Each method is a whole gesture, so a driver for another machine needs one round trip for it.
 * Points are in device pixels, and buttons have the numbers of {@code MouseButton}.
 */
public interface MouseDriver extends AutoCloseable {
  /** How the pointer travels in every gesture but {@link #move}. */
  PointerMotion motion();

  void setMotion(PointerMotion motion);

  Point position();

  void move(Point to, PointerMotion motion);

  /** Comes to rest on a point so that a tool tip can show. */
  void hover(Point at);

  /** Clicks {@code count} times, and keeps the last press down for {@code hold}. */
  void click(Point at, int button, int count, Duration hold);

  void drag(Point from, Point to, int button);

  /** Drags quickly by an offset with the left button, and lets go at full speed. */
  void flick(Point from, int dx, int dy);

  /**
   * Moves two fingers on the horizontal line through {@code centre} until they are {@code scale}
   * times as far apart. At their widest, each is {@code reach} pixels from the centre.
   */
  default void pinch(Point centre, int reach, double scale) {
    throw noTouch("pinch");
  }

  /**
   * Puts two fingers {@code reach} pixels left and right of {@code centre}, and turns them around
   * it. Positive degrees are clockwise.
   */
  default void rotate(Point centre, int reach, double degrees) {
    throw noTouch("rotate");
  }

  /** Turns the wheel by notches. Positive ones scroll right and down. */
  void scroll(int dx, int dy);

  /** Holds a button down. Returns false if it was held already. */
  boolean down(int button);

  /** Releases a held button, even on an interrupted thread. */
  void up(int button);

  /** Runs {@code block} on this thread, while other threads' calls wait. */
  void exclusively(Runnable block);

  /** Throws {@link IllegalStateException} if this is closed. */
  void checkOpen();

  /** Stops a running call and releases all held buttons. Closing again does nothing. */
  @Override
  void close();

  private static UnsupportedException noTouch(String verb) {
    return new UnsupportedException(
        "Axle cannot "
            + verb
            + " here: this desktop takes no touch input from a program. Use a Wayland session of"
            + " KWin or GNOME, such as ax desktop --session kwin.");
  }
}
