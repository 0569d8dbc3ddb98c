package dev.axle.internal.jni.wayland;

import java.time.Duration;

/**
 * Finds the application that gets the input of a Wayland session, and pings it. No input protocol
 * does either. A target is a process id, or 0 if it is not known.
 *
 * <p>A keyboard or a mouse calls these in the middle of its own call, so they must use neither.
 */
public interface InputTargets {
  /** Knows no application. A device then waits for all the session's programs. */
  InputTargets UNKNOWN =
      new InputTargets() {
        @Override
        public int focused() {
          return 0;
        }

        @Override
        public int at(int x, int y) {
          return 0;
        }

        @Override
        public Answer ping(int target, Duration timeout) {
          return Answer.IMPOSSIBLE;
        }
      };

  /** The process that has the keyboard focus. */
  int focused();

  /** The process that a click at that point, in device pixels, would reach. */
  int at(int x, int y);

  /** Waits for an answer from the process's main loop. An interrupt ends the wait. */
  Answer ping(int target, Duration timeout);

  /** How a ping ended. */
  enum Answer {
    GIVEN,
    MISSED,
    /** The process has no accessibility tree. */
    IMPOSSIBLE
  }
}
