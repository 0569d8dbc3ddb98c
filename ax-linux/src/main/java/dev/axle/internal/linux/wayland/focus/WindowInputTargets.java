package dev.axle.internal.linux.wayland.focus;

import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.jni.wayland.InputTargets;
import dev.axle.internal.linux.process.InputThreads;
import dev.axle.internal.linux.protocol.AppConnection;
import dev.axle.internal.linux.protocol.AtSpiCall;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.BatchScope;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.status.BusFinder;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.internal.linux.window.Windows;
import dev.axle.model.ElementGoneException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.Point;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.Deadline;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;

/** Takes the target from the compositor's windows, and waits for it on the accessibility bus. */
public final class WindowInputTargets implements InputTargets, AutoCloseable {
  /**
   * A toolkit answers the bus between two events. This many answers outlast a batch of keys, so the
   * wait also ends for an application that is never idle.
   */
  private static final int MOST_TURNS = 64;

  private static final Duration POLL = Duration.ofMillis(1);

  private static final AtSpiCall<String> NAME =
      AtSpiInterface.APPLICATION.property("ToolkitName", DbusReader::nextString);
  private static final AtSpiCall<String> VERSION =
      AtSpiInterface.APPLICATION.property("Version", DbusReader::nextString);

  private final Supplier<Windows> windows;
  private final ApplicationIndex applications;
  private final Map<AppConnection, String> toolkits =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Connects to nothing until it is asked. */
  public WindowInputTargets(Map<String, String> environment, Supplier<Windows> windows) {
    this.windows = windows;
    applications = new ApplicationIndex(() -> BusFinder.open(environment, windows));
  }

  @Override
  public int focused() {
    return ownerOf(Windows::active);
  }

  @Override
  public int at(int x, int y) {
    return ownerOf(all -> all.topAt(new Point(x, y)));
  }

  @Override
  public String toolkit(int target) {
    try {
      return applications
          .find(target)
          .map(application -> toolkits.computeIfAbsent(application, WindowInputTargets::askToolkit))
          .orElse("");
    } catch (NotRespondingException | ElementGoneException silent) {
      // The wait that follows reports a stalled application.
      return "";
    }
  }

  @Override
  public boolean await(int target, Duration timeout) {
    Deadline deadline = Deadline.after(timeout);
    InputThreads threads = new InputThreads(target);
    return applications
        .find(target)
        .map(application -> awaitAnswers(application, threads, deadline))
        .orElseGet(() -> awaitIdle(threads, deadline));
  }

  @Override
  public void close() {
    applications.close();
  }

  private int ownerOf(Function<Windows, Optional<WindowInfo>> choice) {
    try {
      return choice.apply(windows.get()).map(window -> (int) window.pid()).orElse(0);
    } catch (UnsupportedException listsNoWindows) {
      return 0;
    }
  }

  private static String askToolkit(AppConnection application) {
    RemoteObject root = new BatchScope(application).remote(application.root());
    return (root.ask(NAME, "") + " " + root.ask(VERSION, "")).strip();
  }

  /** Idleness alone proves nothing: an application also sleeps in a blocking call. */
  private static boolean awaitAnswers(
      AppConnection application, InputThreads threads, Deadline deadline) {
    for (int turn = 0; turn < MOST_TURNS; turn++) {
      if (!application.answers(application.root(), deadline)) {
        return false;
      }
      if (turn > 0 && threads.areIdle()) {
        break;
      }
    }
    return true;
  }

  /** A program with no tree can give no answer, so only one that is stopped holds the input up. */
  private static boolean awaitIdle(InputThreads threads, Deadline deadline) {
    for (int turn = 0; !threads.areIdle(); turn++) {
      if (turn >= MOST_TURNS && !threads.areStopped()) {
        break;
      }
      if (deadline.hasPassed() || Thread.currentThread().isInterrupted()) {
        return false;
      }
      LockSupport.parkNanos(POLL.toNanos());
    }
    return true;
  }
}
