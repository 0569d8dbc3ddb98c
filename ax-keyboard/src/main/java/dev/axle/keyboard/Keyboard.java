package dev.axle.keyboard;

import dev.axle.keyboard.internal.NativeKeyboardDriver;
import dev.axle.model.InterruptedCallException;
import dev.axle.model.NoDesktopException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.input.KeyboardDriver;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Types into the window that has the focus, whatever the layout and the locks. It needs no
 * accessibility tree.
 *
 * <p>It is thread-safe, and strings never interleave, even from several keyboards or processes.
 * However a call ends, it leaves none of its keys down, and the layout and the locks as they were.
 * Keys held with {@link #down} come up when the keyboard is closed or the JVM ends.
 *
 * <p>A call throws {@link NoDesktopException} if the desktop has gone, {@link
 * NotRespondingException} if the application does not take the keys in time, {@link
 * InterruptedCallException} on an interrupt, and {@link IllegalStateException} after {@link
 * #close}.
 */
public final class Keyboard implements AutoCloseable {
  private final KeyboardDriver driver;

  // DriverFacades calls this too, for the keyboard of a desktop.
  private Keyboard(KeyboardDriver driver) {
    this.driver = driver;
  }

  /** Opens the keyboard of this process's desktop. Fails as {@link #open(Map)} does. */
  public static Keyboard open() {
    return open(System.getenv());
  }

  /**
   * Opens the keyboard of the desktop that programs with that environment would use.
   *
   * @throws NoDesktopException if there is none
   * @throws UnsupportedException if a Wayland compositor takes no input from Axle, or a system
   *     library for it is missing
   */
  public static Keyboard open(Map<String, String> environment) {
    return new Keyboard(new NativeKeyboardDriver(environment));
  }

  /**
   * Sets how long the application may keep the keyboard waiting: 10 s at first.
   *
   * @throws IllegalArgumentException unless it is from zero to a day
   */
  public void setTimeout(Duration timeout) {
    driver.setTimeout(timeout);
  }

  /**
   * Types a {@linkplain Keys key string}, and returns when the application has taken it. A string
   * that {@link Keys#check} refuses fails in the same way, with nothing typed.
   */
  public void type(String keys) {
    type(keys, Duration.ZERO);
  }

  /**
   * As {@link #type(String)}, with {@code pace} from one key to the next.
   *
   * @throws IllegalArgumentException unless the pace is from zero to a day
   */
  public void type(String keys, Duration pace) {
    driver.type(keys, pace);
  }

  /**
   * Types text as it stands, and returns when the application has taken it. Text that {@link
   * Keys#checkLiteral} refuses fails in the same way, with nothing typed.
   */
  public void typeLiteral(String text) {
    typeLiteral(text, Duration.ZERO);
  }

  /**
   * As {@link #typeLiteral(String)}, with {@code pace} from one key to the next.
   *
   * @throws IllegalArgumentException unless the pace is from zero to a day
   */
  public void typeLiteral(String text, Duration pace) {
    driver.typeLiteral(text, pace);
  }

  /**
   * Presses a key and keeps it down, so that a modifier applies to later keys and mouse clicks.
   * Does nothing if it is down already.
   *
   * @throws UnsupportedException for a modifier that the layout lacks
   */
  public void down(Key key) {
    driver.down(key.keyString());
  }

  /** As {@link #down(Key)}, for a key that types {@code character}. Fails as typing it would. */
  public void down(char character) {
    driver.down(String.valueOf(character));
  }

  /** Releases a key that {@link #down(Key)} holds, even on an interrupted thread. */
  public void up(Key key) {
    driver.up(key.keyString());
  }

  /** Releases a key that {@link #down(char)} holds, even on an interrupted thread. */
  public void up(char character) {
    driver.up(String.valueOf(character));
  }

  /**
   * Presses the keys in order, runs {@code block}, and releases them in reverse, also if it throws.
   * Keys that were down before stay down. Other threads' calls on this keyboard wait meanwhile, and
   * fail with {@link NotRespondingException} after 60 s.
   */
  public void holding(List<Key> keys, Runnable block) {
    List<Key> held = List.copyOf(keys);
    driver.exclusively(() -> holdAround(held, block));
  }

  /** Stops a call that is running, and releases all held keys. Closing again does nothing. */
  @Override
  public void close() {
    driver.close();
  }

  private void holdAround(List<Key> keys, Runnable block) {
    if (keys.isEmpty()) {
      block.run();
      return;
    }
    Key first = keys.get(0);
    KeyRelease release = driver.down(first.keyString()) ? () -> up(first) : () -> {};
    try (release) {
      holdAround(keys.subList(1, keys.size()), block);
    }
  }

  /** As a resource, a release that fails does not hide the block's own exception. */
  private interface KeyRelease extends AutoCloseable {
    @Override
    void close();
  }
}
