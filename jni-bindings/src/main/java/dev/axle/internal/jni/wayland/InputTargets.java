package dev.axle.internal.jni.wayland;

import java.time.Duration;

/**
 * Finds the application that gets the input of a Wayland session, and waits for it. No input
 * protocol tells either. A target is a process id, or 0 if it is not known.
 */
public interface InputTargets {
  /** The process that has the keyboard focus. */
  int focused();

  /** The process that a click at that point, in device pixels, would reach. */
  int at(int x, int y);

  /** The toolkit's name and version as the accessibility bus gives them, such as "GTK 4.18.6". */
  String toolkit(int target);

  /**
   * Returns true once the process has handled the input that the compositor has sent it, has gone,
   * or has proved unable to answer. Returns false after {@code timeout} or on an interrupt.
   */
  boolean await(int target, Duration timeout);
}
