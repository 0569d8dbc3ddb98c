package dev.axle.internal.linux.tree;

import dev.axle.internal.linux.protocol.AppConnection;
import dev.axle.internal.linux.protocol.AtSpiSignal;
import dev.axle.internal.linux.session.Session;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What all operations on one application share. Safe under many threads. */
public final class Application {
  private final AppConnection link;
  private final long pid;
  private final Session session;
  private final Toolkit toolkit;
  private final Consumer<Consumer<AtSpiSignal>> signals;
  private final Map<Class<?>, Object> memory = new ConcurrentHashMap<>();

  /** Takes {@code signals} to register a listener for as long as the application lives. */
  public Application(
      AppConnection link,
      long pid,
      Session session,
      Toolkit toolkit,
      Consumer<Consumer<AtSpiSignal>> signals) {
    this.link = link;
    this.pid = pid;
    this.session = session;
    this.toolkit = toolkit;
    this.signals = signals;
  }

  public AppConnection link() {
    return link;
  }

  public long pid() {
    return pid;
  }

  public Session session() {
    return session;
  }

  public Toolkit toolkit() {
    return toolkit;
  }

  /** Whether windows, the keyboard and the mouse can be reached. */
  public boolean hasDisplay() {
    return hasDisplay(session);
  }

  public static boolean hasDisplay(Session session) {
    return !session.isWayland() && !session.environment().getOrDefault("DISPLAY", "").isEmpty();
  }

  /** Passes every event from now on to {@code listener}, which must not block or call back. */
  public void onSignal(Consumer<AtSpiSignal> listener) {
    signals.accept(listener);
  }

  /** The application's one object of that class, for what outlasts an operation. */
  public <T> T memory(Class<T> type, Supplier<T> empty) {
    return type.cast(memory.computeIfAbsent(type, absent -> empty.get()));
  }
}
