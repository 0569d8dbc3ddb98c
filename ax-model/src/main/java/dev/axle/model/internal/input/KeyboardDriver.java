package dev.axle.model.internal.input;

import java.time.Duration;
import java.util.Set;

/**
 * The device behind a {@code Keyboard}. It keeps that class's promises about threads, interrupts,
 * errors and closing. Several keyboards may share one driver, so the driver holds all the state.
 *
 * <p>Keys are named by key strings, such as {@code a} or {@code \SHIFT}.
 */
public interface KeyboardDriver extends AutoCloseable {
  /** Sets how long later calls wait for the application to take their keys. */
  void setTimeout(Duration timeout);

  /** Types a key string, with {@code pace} from one key to the next. */
  void type(String keys, Duration pace);

  /** Types text in which a backslash has no special meaning. */
  void typeLiteral(String text, Duration pace);

  /**
   * The code points of a key string, or of {@code literal} text, that this keyboard has no key for
   * at present. Typing one fails before any key goes down, except for a letter in a shortcut.
   */
  default Set<Integer> untypable(String keys, boolean literal) {
    return Set.of();
  }

  /** Holds one key down. Returns false if it was held already. */
  boolean down(String key);

  /** Releases a held key, even on an interrupted thread. */
  void up(String key);

  /** Runs {@code block} on this thread, while other threads' calls wait. */
  void exclusively(Runnable block);

  /** Stops a running call and releases all held keys. Closing again does nothing. */
  @Override
  void close();
}
