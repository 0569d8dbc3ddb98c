package dev.axle.swing.internal.backend;

import com.google.common.base.Throwables;
import dev.axle.model.NotRespondingException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.VerbDeadline;
import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Runs work on Swing's event thread and waits for it. On that thread itself, work runs at once. */
public final class EventThread {
  private static final long LOOK_AGAIN_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private volatile Duration timeout = Duration.ofSeconds(10);

  public void setTimeout(Duration timeout) {
    this.timeout = timeout;
  }

  /** Work that has not begun when the time is up never runs. */
  public <T> T call(Supplier<T> work) {
    if (EventQueue.isDispatchThread()) {
      return work.get();
    }
    CompletableFuture<T> result = new CompletableFuture<>();
    EventQueue.invokeLater(() -> complete(result, work));
    return await(result);
  }

  /**
   * Returns when {@code work} has ended, or waits in an event loop of its own, as a modal dialog
   * does.
   */
  public void act(Runnable work) {
    if (EventQueue.isDispatchThread()) {
      work.run();
      return;
    }
    CompletableFuture<Boolean> result = new CompletableFuture<>();
    EventQueue.invokeLater(
        () ->
            complete(
                result,
                () -> {
                  // Only a nested loop gets to this before the work has ended.
                  EventQueue.invokeLater(() -> result.complete(true));
                  work.run();
                  return true;
                }));
    await(result);
  }

  /** Waits for what the window system has been asked to do. False if the time is up first. */
  boolean awaitSettled(BooleanSupplier settled) {
    return awaitSettled(settled, VerbDeadline.orAfter(timeout));
  }

  boolean awaitSettled(BooleanSupplier settled, Deadline deadline) {
    if (call(settled::getAsBoolean) || EventQueue.isDispatchThread()) {
      return true;
    }
    Semaphore events = new Semaphore(0);
    AWTEventListener listener = event -> events.release();
    Toolkit toolkit = Toolkit.getDefaultToolkit();
    toolkit.addAWTEventListener(
        listener,
        AWTEvent.WINDOW_EVENT_MASK | AWTEvent.FOCUS_EVENT_MASK | AWTEvent.COMPONENT_EVENT_MASK);
    try {
      while (!call(settled::getAsBoolean)) {
        if (deadline.hasPassed()) {
          return false;
        }
        if (events.tryAcquire(
            Math.min(LOOK_AGAIN_NANOS, deadline.remainingNanos()), TimeUnit.NANOSECONDS)) {
          events.drainPermits();
        }
      }
      return true;
    } catch (InterruptedException e) {
      throw Failures.interrupted("waiting for a window");
    } finally {
      toolkit.removeAWTEventListener(listener);
    }
  }

  private static <T> void complete(CompletableFuture<T> result, Supplier<T> work) {
    if (result.isDone()) {
      return;
    }
    try {
      result.complete(work.get());
    } catch (RuntimeException | Error failure) {
      // The caller has stopped waiting, so the event thread must report the failure.
      if (!result.completeExceptionally(failure)) {
        throw failure;
      }
    }
  }

  private <T> T await(CompletableFuture<T> result) {
    Deadline deadline = Deadline.after(timeout);
    try {
      return result.get(deadline.remainingNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      result.cancel(false);
      throw Failures.interrupted("waiting for Swing's event thread");
    } catch (TimeoutException e) {
      result.cancel(false);
      throw new NotRespondingException(
          "Swing's event thread did not answer within %s. Something blocks it, or it waits for this thread."
              .formatted(deadline));
    } catch (ExecutionException e) {
      Throwable failure = Objects.requireNonNullElse(e.getCause(), e);
      failure.addSuppressed(new Throwable("The event thread was called from here."));
      Throwables.throwIfUnchecked(failure);
      throw new IllegalStateException(failure);
    }
  }
}
