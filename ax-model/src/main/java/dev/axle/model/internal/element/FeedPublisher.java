package dev.axle.model.internal.element;

import com.google.common.math.LongMath;
import dev.axle.model.Registration;
import dev.axle.model.internal.Failures;
import java.util.concurrent.Flow;
import java.util.function.Supplier;

/** Gives each subscriber a feed of its own, registered before {@code subscribe} returns. */
final class FeedPublisher<T> implements Flow.Publisher<T> {
  private final ElementRegistry elements;
  private final Supplier<Feed<T>> feeds;

  FeedPublisher(ElementRegistry elements, Supplier<Feed<T>> feeds) {
    this.elements = elements;
    this.feeds = feeds;
  }

  @Override
  public void subscribe(Flow.Subscriber<? super T> subscriber) {
    Demand demand = new Demand(subscriber);
    subscriber.onSubscribe(demand);
    try {
      demand.attach(ListenerThread.start(elements, feeds.get(), demand::deliver, demand));
    } catch (RuntimeException failure) {
      demand.failed(failure);
    }
  }

  private final class Demand implements Flow.Subscription, ListenerThread.EndHandler {
    private final Flow.Subscriber<? super T> subscriber;
    private Registration listenerThread = () -> {};
    private long requested;
    private boolean over;

    Demand(Flow.Subscriber<? super T> subscriber) {
      this.subscriber = subscriber;
    }

    void attach(Registration started) {
      synchronized (this) {
        if (!over) {
          listenerThread = started;
          return;
        }
      }
      started.close();
    }

    void deliver(T value) {
      if (awaitRequest()) {
        subscriber.onNext(value);
      }
    }

    private synchronized boolean awaitRequest() {
      try {
        while (requested == 0 && !over) {
          wait();
        }
      } catch (InterruptedException e) {
        throw Failures.interrupted("waiting for a subscriber");
      }
      requested--;
      return !over;
    }

    @Override
    public void request(long count) {
      if (count <= 0) {
        failed(new IllegalArgumentException("Request a positive number, not " + count));
        return;
      }
      synchronized (this) {
        requested = LongMath.saturatedAdd(requested, count);
        notifyAll();
      }
    }

    @Override
    public void cancel() {
      end();
    }

    @Override
    public void completed() {
      if (end()) {
        subscriber.onComplete();
      }
    }

    @Override
    public void failed(RuntimeException failure) {
      if (end()) {
        subscriber.onError(failure);
      }
    }

    /** Whether this call was the one that ended it. */
    private boolean end() {
      Registration running;
      synchronized (this) {
        if (over) {
          return false;
        }
        over = true;
        running = listenerThread;
        notifyAll();
      }
      running.close();
      return true;
    }
  }
}
