package dev.axle.desktop;

import dev.axle.model.Registration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.function.Consumer;

/** Keeps something set from a stream until it is closed. {@link Streams#bind} makes one. */
public final class Binding implements Registration {
  private final CompletableFuture<Void> end = new CompletableFuture<>();
  private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();

  private Binding() {}

  static <T> Binding start(Flow.Publisher<? extends T> source, Consumer<T> setter) {
    Binding binding = new Binding();
    source.subscribe(binding.new SettingSubscriber<>(setter));
    return binding;
  }

  /**
   * Completes when the stream does or this is closed; exceptionally if the stream fails or a value
   * cannot be set, which also ends the binding.
   */
  public CompletionStage<Void> completion() {
    return end.minimalCompletionStage();
  }

  @Override
  public void close() {
    end.complete(null);
    unsubscribe();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Cancelling a subscription does not fail.
  private void unsubscribe() {
    subscription.thenAccept(Flow.Subscription::cancel);
  }

  private final class SettingSubscriber<T> implements Flow.Subscriber<T> {
    private final Consumer<T> setter;

    SettingSubscriber(Consumer<T> setter) {
      this.setter = setter;
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
      subscription.complete(given);
      given.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(T value) {
      try {
        if (!end.isDone()) {
          setter.accept(value);
        }
      } catch (RuntimeException failure) {
        onError(failure);
        unsubscribe();
      }
    }

    @Override
    public void onError(Throwable failure) {
      end.completeExceptionally(failure);
    }

    @Override
    public void onComplete() {
      end.complete(null);
    }
  }
}
