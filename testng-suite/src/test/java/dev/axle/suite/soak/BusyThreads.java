package dev.axle.suite.soak;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Loads the machine with threads that spin. */
public final class BusyThreads {
  private BusyThreads() {}

  public static <T> T during(int threads, Supplier<T> work) {
    AtomicBoolean over = new AtomicBoolean();
    try {
      for (int i = 0; i < threads; i++) {
        new Thread(() -> spinUntil(over), "busy").start();
      }
      return work.get();
    } finally {
      over.set(true);
    }
  }

  private static void spinUntil(AtomicBoolean over) {
    while (!over.get()) {
      Thread.onSpinWait();
    }
  }
}
