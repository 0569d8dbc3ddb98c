package dev.axle.desktop;

import com.google.common.math.LongMath;
import dev.axle.model.LimitException;
import dev.axle.model.Registration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Publishes a listener's values as a stream. Each subscriber has a thread of its own, so none holds
 * up the event thread. It is registered before {@code subscribe} returns.
 */
final class ListenerPublisher<T> implements Flow.Publisher<T> {
  private static final int MOST_HELD = 10_000;

  private final Function<Consumer<T>, Registration> register;

  ListenerPublisher(Function<Consumer<T>, Registration> register) {
    this.register = register;
  }

  @Override
  public void subscribe(Flow.Subscriber<? super T> subscriber) {
    Delivery delivery = new Delivery(subscriber);
    subscriber.onSubscribe(delivery);
    try {
      delivery.attach(register.apply(delivery::hold));
    } catch (RuntimeException failure) {
      delivery.fail(failure);
    }
    Thread thread = new Thread(delivery::run, "axle-listener");
    thread.setDaemon(true);
    thread.start();
  }

  private final class Delivery implements Flow.Subscription {
    private final Flow.Subscriber<? super T> subscriber;
    private final Queue<T> held = new ArrayDeque<>();
    private Registration registration = () -> {};
    private @Nullable RuntimeException failure;
    private long requested;
    private boolean cancelled;

    Delivery(Flow.Subscriber<? super T> subscriber) {
      this.subscriber = subscriber;
    }

    synchronized void attach(Registration made) {
      registration = made;
    }

    synchronized void hold(T value) {
      if (held.size() == MOST_HELD) {
        fail(new LimitException("A subscriber fell 10,000 values behind. Take them faster."));
      } else if (failure == null && !cancelled) {
        held.add(value);
        notifyAll();
      }
    }

    synchronized void fail(RuntimeException cause) {
      failure = failure == null ? cause : failure;
      notifyAll();
    }

    @Override
    public synchronized void request(long count) {
      if (count <= 0) {
        held.clear();
        fail(new IllegalArgumentException("Request a positive number, not " + count));
      } else {
        requested = LongMath.saturatedAdd(requested, count);
        notifyAll();
      }
    }

    @Override
    public void cancel() {
      Registration made;
      synchronized (this) {
        cancelled = true;
        made = registration;
        registration = () -> {};
        notifyAll();
      }
      made.close();
    }

    void run() {
      try {
        for (T value = take(); value != null; value = take()) {
          subscriber.onNext(value);
        }
      } catch (RuntimeException | InterruptedException cause) {
        subscriber.onError(cause);
      } finally {
        cancel();
      }
    }

    /** Null once it is cancelled. A failure comes after the values that were held before it. */
    private synchronized @Nullable T take() throws InterruptedException {
      while (!cancelled) {
        if (requested > 0 && !held.isEmpty()) {
          requested--;
          return held.remove();
        }
        if (failure != null && held.isEmpty()) {
          throw failure;
        }
        wait();
      }
      return null;
    }
  }
}
