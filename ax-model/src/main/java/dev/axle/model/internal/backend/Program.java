package dev.axle.model.internal.backend;

import java.time.Duration;
import java.util.OptionalInt;

/** A running application as a process with windows. Each verb returns once it has happened. */
public interface Program {
  Backend backend();

  /** Whether {@link #backend} is an empty stand-in, which {@link #findRoot} may replace. */
  default boolean awaitsTree() {
    return false;
  }

  /** The root of its tree. If it {@linkplain #awaitsTree awaits} one, this looks for it first. */
  default Node findRoot() {
    return backend().root();
  }

  /** Waits for a window, if its launch did not. */
  default void awaitWindow(Duration timeout) {}

  /** Its name, without blocking: known from before, or its process's, if it does not respond. */
  String name();

  boolean isRunning();

  /** Brings its front window to the top with the focus, restoring it if need be. */
  void activate();

  void hide();

  void show();

  /** Asks it to quit as a user would. Throws {@code WaitTimeoutException} if it stays. */
  void quit(Duration timeout);

  /** Ends it at once, with the processes that it started if it was launched here. */
  void kill();

  /** The end of what it wrote to standard output and error; empty unless it was launched here. */
  String output();

  /** Empty while it runs, and unless it was launched here. */
  OptionalInt exitCode();
}
