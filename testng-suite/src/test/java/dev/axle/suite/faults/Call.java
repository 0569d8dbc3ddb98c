package dev.axle.suite.faults;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.axle.suite.apps.AppLog;
import dev.axle.suite.platform.Machine;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;

/** A blocking call on a thread of its own, so that a test can make something happen meanwhile. */
final class Call {
  /** A timeout that no test reaches: a call that ends did so for another reason. */
  static final Duration FOR_EVER = Duration.ofHours(1);

  private final CompletableFuture<Throwable> outcome = new CompletableFuture<>();
  private final Thread thread;
  private volatile boolean endedInterrupted;

  private Call(Runnable body) {
    thread = new Thread(() -> outcome.complete(attempt(body)), "call under test");
    thread.setDaemon(true);
    thread.start();
  }

  static Call start(Runnable body) {
    return new Call(body);
  }

  /** Starts one, and returns once it is waiting for something. */
  static Call blocked(Runnable body) {
    Call call = new Call(body);
    Machine.eventually("the call waits", () -> call.hasEnded() || call.isWaiting());
    if (call.hasEnded()) {
      throw new AssertionError("The call did not block", call.failure());
    }
    return call;
  }

  void interrupt() {
    thread.interrupt();
  }

  boolean hasEnded() {
    return outcome.isDone();
  }

  boolean endedInterrupted() {
    return endedInterrupted;
  }

  /** Waits for its end, and gives what it threw, or null. */
  Throwable failure() {
    try {
      return outcome.get(AppLog.PATIENCE.toNanos(), NANOSECONDS);
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      AssertionError hang = new AssertionError("The call hangs here", e);
      hang.setStackTrace(thread.getStackTrace());
      throw hang;
    }
  }

  private Throwable attempt(Runnable body) {
    try {
      body.run();
      return null;
    } catch (RuntimeException | Error e) {
      return e;
    } finally {
      endedInterrupted = Thread.currentThread().isInterrupted();
    }
  }

  private boolean isWaiting() {
    return thread.getState() == Thread.State.TIMED_WAITING
        || Arrays.stream(thread.getStackTrace())
            .limit(1)
            .anyMatch(top -> top.isNativeMethod() && top.getClassName().startsWith("dev.axle"));
  }
}
