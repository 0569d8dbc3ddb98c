package dev.axle.internal.linux.wayland.kwin;

import static com.google.common.base.Preconditions.checkState;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.axle.internal.jni.dbus.DbusSignal;
import dev.axle.internal.linux.window.WindowDriver.ChangeSignal;
import dev.axle.model.NoDesktopException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What the script has sent, on its way from the thread that reads it to those that wait for it. */
final class ScriptInbox {
  private @Nullable DbusSignal openCall;
  private @Nullable String answer;
  private long changes;
  private boolean isLost;
  private boolean isClosed;

  /** Keeps the script's call for the next request. Returns the call that it replaces. */
  synchronized Optional<DbusSignal> receive(DbusSignal call, String text) {
    Optional<DbusSignal> replaced = Optional.ofNullable(openCall);
    openCall = call;
    if (!text.isEmpty()) {
      answer = text;
    }
    notifyAll();
    return replaced;
  }

  synchronized void noteChange() {
    changes++;
    notifyAll();
  }

  synchronized void markLost() {
    isLost = true;
    notifyAll();
  }

  synchronized void close() {
    isClosed = true;
    notifyAll();
  }

  /** False if the script has not called within that time. */
  synchronized boolean awaitCall(Deadline deadline) {
    return await(() -> openCall != null, deadline);
  }

  synchronized DbusSignal takeCall(Deadline deadline) {
    if (!awaitCall(deadline)) {
      throw silent(deadline);
    }
    DbusSignal call = Objects.requireNonNull(openCall);
    openCall = null;
    return call;
  }

  synchronized String takeAnswer(Deadline deadline) {
    if (!await(() -> answer != null, deadline)) {
      throw silent(deadline);
    }
    String text = Objects.requireNonNull(answer);
    answer = null;
    return text;
  }

  synchronized ChangeSignal watch() {
    return new Watch(changes);
  }

  static NoDesktopException lost() {
    return new NoDesktopException(
        "KWin has gone: the desktop has ended. Start or attach to another.");
  }

  private boolean await(BooleanSupplier condition, Deadline deadline) {
    while (true) {
      checkState(!isClosed, "The desktop is closed.");
      if (isLost) {
        throw lost();
      }
      if (condition.getAsBoolean()) {
        return true;
      }
      if (deadline.hasPassed()) {
        return false;
      }
      try {
        NANOSECONDS.timedWait(this, deadline.remainingNanos());
      } catch (InterruptedException e) {
        throw Failures.interrupted("waiting for KWin");
      }
    }
  }

  private static NotRespondingException silent(Deadline deadline) {
    return new NotRespondingException(
        "KWin did not answer a question about its windows within %s.".formatted(deadline));
  }

  private final class Watch implements ChangeSignal {
    private long seen;
    private boolean isEnded;

    Watch(long seen) {
      this.seen = seen;
    }

    @Override
    public boolean awaitChange() {
      synchronized (ScriptInbox.this) {
        try {
          while (changes == seen && !isEnded && !isClosed && !isLost) {
            ScriptInbox.this.wait();
          }
        } catch (InterruptedException e) {
          throw Failures.interrupted("waiting for KWin");
        }
        seen = changes;
        // The loss counts as one last change, so that those who wait look again at once.
        boolean goesOn = !isEnded && !isClosed;
        isEnded |= isLost;
        return goesOn;
      }
    }

    @Override
    public void close() {
      synchronized (ScriptInbox.this) {
        isEnded = true;
        ScriptInbox.this.notifyAll();
      }
    }
  }
}
