package dev.axle.internal.linux.window;

import static com.google.common.base.Preconditions.checkState;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.axle.internal.linux.window.WindowDriver.ChangeSignal;
import dev.axle.model.NoDesktopException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.Registration;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Wakes waits and calls listeners when windows change, from a thread started on first need. */
final class WindowWatcher implements AutoCloseable {
  // For changes that the display does not signal, such as those of a window's state or title on
  // X11.
  private static final Duration SLOW_POLL = Duration.ofMillis(100);

  private final WindowDriver driver;
  private final List<Consumer<WindowEvent>> listeners = new CopyOnWriteArrayList<>();
  private @Nullable ChangeSignal signal;
  private List<WindowInfo> lastSeen = List.of();
  private long changes;
  private boolean closed;

  WindowWatcher(WindowDriver driver) {
    this.driver = driver;
  }

  synchronized Registration listen(Consumer<WindowEvent> listener) {
    start();
    if (listeners.isEmpty()) {
      lastSeen = driver.stacking();
    }
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  <T> Optional<T> await(Function<List<WindowInfo>, Optional<T>> check, Deadline deadline) {
    while (true) {
      long seen = changesSoFar();
      Optional<T> result = check.apply(driver.stacking());
      if (result.isPresent() || deadline.hasPassed()) {
        return result;
      }
      awaitChangeAfter(seen, Math.min(SLOW_POLL.toNanos(), deadline.remainingNanos()));
    }
  }

  boolean awaitThat(Predicate<List<WindowInfo>> condition, Deadline deadline) {
    return await(all -> Optional.of(all).filter(condition), deadline).isPresent();
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (signal != null) {
      signal.close();
    }
    notifyAll();
  }

  private synchronized long changesSoFar() {
    start();
    return changes;
  }

  private synchronized void awaitChangeAfter(long seen, long nanos) {
    Failures.checkInterrupt("waiting for a window");
    try {
      if (changes == seen) {
        NANOSECONDS.timedWait(this, nanos);
      }
    } catch (InterruptedException e) {
      throw Failures.interrupted("waiting for a window");
    }
  }

  private void start() {
    checkState(!closed, "The desktop is closed.");
    if (signal == null) {
      ChangeSignal opened = driver.watch();
      signal = opened;
      Thread thread = new Thread(() -> follow(opened), "axle-windows");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private void follow(ChangeSignal opened) {
    try {
      while (opened.awaitChange()) {
        noteChange().forEach(this::notifyListeners);
      }
    } catch (NoDesktopException | IllegalStateException ended) {
      // Those who wait find this out for themselves at their next look.
    }
  }

  private synchronized List<WindowEvent> noteChange() {
    changes++;
    notifyAll();
    List<WindowInfo> before = lastSeen;
    try {
      lastSeen = listeners.isEmpty() ? List.of() : driver.stacking();
    } catch (NotRespondingException stalled) {
      // The next change brings these events along.
    }
    return WindowEvent.between(before, lastSeen);
  }

  private void notifyListeners(WindowEvent event) {
    for (Consumer<WindowEvent> listener : listeners) {
      try {
        listener.accept(event);
      } catch (RuntimeException e) {
        System.getLogger(getClass().getName()).log(Level.DEBUG, "A window listener failed", e);
      }
    }
  }
}
