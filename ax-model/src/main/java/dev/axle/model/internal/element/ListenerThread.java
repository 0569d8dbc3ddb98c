package dev.axle.model.internal.element;

import dev.axle.model.Registration;
import java.lang.System.Logger.Level;
import java.util.function.Consumer;

/** The thread of one listener or stream, so that a slow or throwing one harms no other. */
final class ListenerThread {
  private final Feed<?> feed;
  private final Thread thread;
  private volatile boolean stopped;
  private Registration registration = () -> {};

  /** How a worker's loop ended. */
  interface Ending {
    /** The feed ran out, or the worker was closed. */
    void completed();

    void failed(RuntimeException failure);
  }

  private static final Ending LOGGED =
      new Ending() {
        @Override
        public void completed() {}

        @Override
        public void failed(RuntimeException failure) {
          log(failure);
        }
      };

  private <T> ListenerThread(
      ElementRegistry elements, Feed<T> feed, Consumer<T> consumer, Ending ending) {
    this.feed = feed;
    this.thread =
        new Thread(() -> run(elements, () -> feed.forEach(consumer), ending), "axle-listener");
    thread.setDaemon(true);
  }

  /**
   * Calls a listener with all that a feed gives. Its failures are logged, and it is called again.
   */
  static <T> Registration listen(
      ElementRegistry elements, Feed<T> feed, Consumer<? super T> listener) {
    Consumer<T> guarded =
        value -> {
          try {
            listener.accept(value);
          } catch (RuntimeException | AssertionError failure) {
            if (!Thread.currentThread().isInterrupted()) {
              log(failure);
            }
          }
        };
    return start(elements, feed, guarded, LOGGED);
  }

  /** Drains a feed until it runs out or the result is closed, and then closes it. */
  static <T> Registration start(
      ElementRegistry elements, Feed<T> feed, Consumer<T> consumer, Ending ending) {
    ListenerThread worker = new ListenerThread(elements, feed, consumer, ending);
    worker.registration = elements.keep(worker::stop);
    worker.thread.start();
    return worker.registration;
  }

  private void run(ElementRegistry elements, Runnable loop, Ending ending) {
    try {
      loop.run();
    } catch (RuntimeException failure) {
      if (!stopped && !elements.isClosed()) {
        ending.failed(failure);
        return;
      }
    } finally {
      registration.close();
    }
    ending.completed();
  }

  private void stop() {
    stopped = true;
    feed.close();
    if (!thread.equals(Thread.currentThread())) {
      thread.interrupt();
    }
  }

  private static void log(Throwable failure) {
    System.getLogger("dev.axle").log(Level.WARNING, "A listener failed.", failure);
  }
}
