package dev.axle.model.internal.input;

import dev.axle.model.Point;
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
}
