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

  /** Receives the way in which the thread's loop ended. */
  interface EndHandler {
    /** The feed ran out, or the thread was stopped. */
    void completed();

    void failed(RuntimeException failure);
  }

  private static final EndHandler LOGGED =
      new EndHandler() {
        @Override
        public void completed() {}

        @Override
        public void failed(RuntimeException failure) {
          log(failure);
        }
      };

  private <T> ListenerThread(
      ElementRegistry elements, Feed<T> feed, Consumer<T> consumer, EndHandler completion) {
    this.feed = feed;
    this.thread =
        new Thread(() -> run(elements, () -> feed.forEach(consumer), completion), "axle-listener");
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
      ElementRegistry elements, Feed<T> feed, Consumer<T> consumer, EndHandler completion) {
    ListenerThread listenerThread = new ListenerThread(elements, feed, consumer, completion);
    listenerThread.registration = elements.keep(listenerThread::stop);
    listenerThread.thread.start();
    return listenerThread.registration;
  }

  private void run(ElementRegistry elements, Runnable loop, EndHandler completion) {
    try {
      loop.run();
    } catch (RuntimeException failure) {
      if (!stopped && !elements.isClosed()) {
        completion.failed(failure);
        return;
      }
    } finally {
      registration.close();
    }
    completion.completed();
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
