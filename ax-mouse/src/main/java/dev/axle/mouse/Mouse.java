package dev.axle.mouse;

import static java.util.Objects.requireNonNull;

import dev.axle.model.Direction;
import dev.axle.model.InterruptedCallException;
import dev.axle.model.NoDesktopException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.Point;
import dev.axle.model.Target;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.input.MouseDriver;
import dev.axle.mouse.internal.NativeMouseDriver;
import java.time.Duration;
import java.util.Map;

/**
 * Moves, clicks, scrolls and drags. It needs no accessibility tree.
 *
 * <p>It is thread-safe, and gestures never interleave, even from several mice or processes. However
 * a gesture ends, it leaves no button down. Buttons held with {@link #down} come up when the mouse
 * is closed or the JVM ends.
 *
 * <p>A call throws {@link IllegalArgumentException}, before anything moves, for a point off the
 * screen or a button that is held already; {@link NoDesktopException} if the desktop has gone;
 * {@link InterruptedCallException} on an interrupt; {@link IllegalStateException} after {@link
 * #close}; and whatever its target throws.
 */
public final class Mouse implements AutoCloseable {
  private static final int FLICK_DISTANCE = 200;
  private static final int MOST_CLICKS = 100;
  private static final int MOST_NOTCHES = 100_000;

  private final MouseDriver driver;

  // DriverFacades calls this too, for the mouse of a desktop.
  private Mouse(MouseDriver driver) {
    this.driver = driver;
  }

  /** Opens the mouse of this process's desktop. Fails as {@link #open(Map)} does. */
  public static Mouse open() {
    return open(System.getenv());
  }

  /**
   * Opens the mouse of the desktop that programs with that environment would use.
   *
   * @throws NoDesktopException if there is none
   * @throws UnsupportedException if a Wayland compositor takes no input from Axle, or a system
   *     library for it is missing
   */
  public static Mouse open(Map<String, String> environment) {
    return new Mouse(new NativeMouseDriver(environment));
  }

  /** How the pointer travels: at first {@link Motion#INSTANT} or {@link Motion#WATCHED}. */
  public Motion motion() {
    return Motion.of(driver.motion());
  }

  /** Sets how the pointer travels in later calls. */
  public void setMotion(Motion motion) {
    driver.checkOpen();
    driver.setMotion(requireNonNull(motion, "motion").forDriver());
  }

  /** Where the pointer is. */
  public Point position() {
    return driver.position();
  }

  /** Moves to exactly the target's point. While a button is held, this drags. */
  public void moveTo(Target target) {
    moveTo(target, motion());
  }

  /** As {@link #moveTo(Target)}, with another motion for this move. */
  public void moveTo(Target target, Motion motion) {
    driver.move(pointOf(target), motion.forDriver());
  }

  /** Comes to rest on the target so that its tool tip can show. It does not wait for the tip. */
  public void hover(Target target) {
    driver.hover(pointOf(target));
  }

  /** Clicks once. If the last click was close by and recent, it first waits until they are two. */
  public void click(Target target) {
    click(target, MouseButton.LEFT, 1);
  }

  /**
   * Clicks {@code count} times as one gesture, which never merges with an earlier one.
   *
   * @throws IllegalArgumentException unless the count is from 1 to 100
   */
  public void click(Target target, MouseButton button, int count) {
    if (count < 1 || count > MOST_CLICKS) {
      throw new IllegalArgumentException("The click count must be from 1 to 100: " + count);
    }
    driver.click(pointOf(target), button.number(), count, Duration.ZERO);
  }

  /** Double-clicks the left button. */
  public void doubleClick(Target target) {
    click(target, MouseButton.LEFT, 2);
  }

  /** Triple-clicks the left button. */
  public void tripleClick(Target target) {
    click(target, MouseButton.LEFT, 3);
  }

  /** Clicks the right button. */
  public void rightClick(Target target) {
    click(target, MouseButton.RIGHT, 1);
  }

  /** Clicks the middle button. */
  public void middleClick(Target target) {
    click(target, MouseButton.MIDDLE, 1);
  }

  /**
   * Keeps the left button down on the target for {@code time}.
   *
   * @throws IllegalArgumentException unless the time is from zero to a day
   */
  public void longPress(Target target, Duration time) {
    driver.click(pointOf(target), MouseButton.LEFT.number(), 1, time);
  }

  /**
   * Presses the left button on {@code from}, travels to {@code to}, and lets go when the
   * applications are ready. On an interrupt it goes back to the start and lets go there.
   */
  public void drag(Target from, Target to) {
    drag(from, to, MouseButton.LEFT);
  }

  /** As {@link #drag(Target, Target)}, with any button. */
  public void drag(Target from, Target to, MouseButton button) {
    // Finding a target may raise its window, and the source must end up on top.
    Point end = pointOf(to);
    Point start = pointOf(from);
    driver.drag(start, end, button.number());
  }

  /** Drags from where the pointer is at the time of this call. */
  public void dragTo(Target to) {
    drag(position(), to);
  }

  /** Flicks 200 pixels, as {@link #flick(Target, Direction, int)} does. */
  public void flick(Target from, Direction direction) {
    flick(from, direction, FLICK_DISTANCE);
  }

  /**
   * Drags in 80 ms and lets go at full speed. It stops at the edge of the screen.
   *
   * @throws IllegalArgumentException unless the distance is positive
   */
  public void flick(Target from, Direction direction, int distance) {
    if (distance < 1) {
      throw new IllegalArgumentException("The distance of a flick must be positive: " + distance);
    }
    driver.flick(
        pointOf(from),
        sign(direction, Direction.LEFT, Direction.RIGHT) * distance,
        sign(direction, Direction.UP, Direction.DOWN) * distance);
  }

  /**
   * Turns the wheel where the pointer is, by notches. Positive ones scroll right and down.
   *
   * @throws IllegalArgumentException for more than 100,000 notches
   */
  public void scroll(int dx, int dy) {
    if (Math.abs((long) dx) > MOST_NOTCHES || Math.abs((long) dy) > MOST_NOTCHES) {
      throw new IllegalArgumentException(
          "A scroll is at most 100,000 notches each way: " + dx + ", " + dy);
    }
    driver.scroll(dx, dy);
  }

  /** Presses a button where the pointer is, and keeps it down. Does nothing if it is held. */
  public void down(MouseButton button) {
    driver.down(button.number());
  }

  /** Releases a button that {@link #down} holds, even on an interrupted thread. */
  public void up(MouseButton button) {
    driver.up(button.number());
  }

  /**
   * Presses a button, runs {@code block}, and releases it, also if the block throws. Other threads'
   * calls on this mouse wait meanwhile, and fail with {@link NotRespondingException} after 60 s.
   */
  public void holding(MouseButton button, Runnable block) {
    driver.exclusively(
        () -> {
          ButtonRelease release = driver.down(button.number()) ? () -> up(button) : () -> {};
          try (release) {
            block.run();
          }
        });
  }

  /** Stops a call that is running, and releases all held buttons. Closing again does nothing. */
  @Override
  public void close() {
    driver.close();
  }

  private Point pointOf(Target target) {
    driver.checkOpen();
    return target.point();
  }

  /** As a resource, a release that fails does not hide the block's own exception. */
  private interface ButtonRelease extends AutoCloseable {
    @Override
    void close();
  }

  private static int sign(Direction direction, Direction back, Direction forth) {
    return direction == back ? -1 : direction == forth ? 1 : 0;
  }
}
