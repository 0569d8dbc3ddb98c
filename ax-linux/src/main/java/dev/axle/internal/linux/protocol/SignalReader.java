package dev.axle.internal.linux.protocol;

import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusConnection;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.jni.dbus.DbusSignal;
import dev.axle.model.NoDesktopException;
import dev.axle.model.internal.Failures;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The one thread of a desktop that receives signals. It never calls an application. */
public final class SignalReader implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(SignalReader.class.getName());
  private static final List<String> CATEGORIES = List.of("Object", "Window", "Document");

  /** Called on the reader's thread, which it must not hold up. */
  public interface Listener {
    void onSignal(AtSpiSignal signal);

    /** The registry's list of applications has changed. */
    void onRegistryChanged();

    void onLeftBus(String busName);

    void onSignalsDropped(int count);

    void onBusLost();
  }

  private final AccessibilityBus bus;
  private final DbusConnection connection;
  private final Queue<CountDownLatch> flushes = new ConcurrentLinkedQueue<>();
  private volatile boolean registered;
  private volatile boolean ended;

  public SignalReader(AccessibilityBus bus) {
    this.bus = bus;
    this.connection = bus.connect();
  }

  public void start(Listener listener) {
    call(
        List.of(
            DbusCall.toBus("AddMatch", "type='signal',sender='" + AccessibilityBus.REGISTRY + "'"),
            DbusCall.toBus(
                "AddMatch",
                "type='signal',sender='org.freedesktop.DBus',member='NameOwnerChanged',arg2=''")));
    Thread thread = new Thread(() -> run(listener), "axle-signals");
    thread.setDaemon(true);
    thread.start();
  }

  /** Starts to receive an application's events. It sends them once it has caught up. */
  public void follow(String busName) {
    List<DbusCall> calls = matches("AddMatch", busName);
    if (!registered) {
      ObjectRef registry = new ObjectRef(AccessibilityBus.REGISTRY, "/org/a11y/atspi/registry");
      for (String category : CATEGORIES) {
        calls.add(
            AtSpiInterface.REGISTRY.command("RegisterEvent", "s", category + ":").to(registry));
      }
    }
    call(calls);
    registered = true;
  }

  public void unfollow(String busName) {
    call(matches("RemoveMatch", busName));
  }

  /** Returns once the listener has had every signal that the bus has already passed on. */
  public void flush() {
    call(List.of(DbusCall.toBus("GetId")));
    CountDownLatch flushed = new CountDownLatch(1);
    flushes.add(flushed);
    connection.wake();
    try {
      if (!ended && !flushed.await(AccessibilityBus.TIMEOUT.toSeconds(), TimeUnit.SECONDS)) {
        LOG.log(System.Logger.Level.WARNING, "The thread that reads events has fallen behind.");
      }
    } catch (InterruptedException interrupt) {
      throw Failures.interrupted("registering for notifications");
    }
  }

  @Override
  public void close() {
    connection.close();
  }

  private void call(List<DbusCall> calls) {
    bus.checkUsable();
    connection.call(calls, AccessibilityBus.TIMEOUT);
  }

  private static List<DbusCall> matches(String verb, String busName) {
    List<DbusCall> calls = new ArrayList<>();
    for (String category : CATEGORIES) {
      String rule = "type='signal',sender='%s',interface='%s'";
      calls.add(
          DbusCall.toBus(verb, rule.formatted(busName, AtSpiSignal.INTERFACE_PREFIX + category)));
    }
    return calls;
  }

  private void run(Listener listener) {
    try {
      while (true) {
        CountDownLatch flushed = flushes.poll();
        DbusConnection.Signals signals =
            connection.awaitSignals(flushed == null ? Duration.ofHours(1) : Duration.ZERO);
        signals.received().forEach(signal -> deliver(signal, listener));
        if (signals.dropped() > 0) {
          listener.onSignalsDropped(signals.dropped());
        }
        if (flushed != null) {
          flushed.countDown();
        }
      }
    } catch (NoDesktopException lost) {
      bus.markLost();
      listener.onBusLost();
    } catch (IllegalStateException closed) {
      LOG.log(System.Logger.Level.TRACE, "The desktop was closed.", closed);
    } finally {
      ended = true;
      flushes.forEach(CountDownLatch::countDown);
    }
  }

  private static void deliver(DbusSignal raw, Listener listener) {
    try {
      AtSpiSignal signal = AtSpiSignal.of(raw);
      if (signal != null && signal.subject() != null && signal.subject().isRoot()) {
        listener.onRegistryChanged();
      } else if (signal != null) {
        listener.onSignal(signal);
      } else if (raw.sender().equals("org.freedesktop.DBus")
          && raw.member().equals("NameOwnerChanged")) {
        listener.onLeftBus(String.valueOf(raw.body().<String>read(DbusReader::nextString)));
      }
    } catch (RuntimeException failure) {
      LOG.log(System.Logger.Level.DEBUG, "An event could not be delivered.", failure);
    }
  }
}
