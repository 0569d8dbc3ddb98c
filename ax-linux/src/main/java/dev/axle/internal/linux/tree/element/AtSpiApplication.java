package dev.axle.internal.linux.tree.element;

import dev.axle.internal.linux.protocol.AppConnection;
import dev.axle.internal.linux.protocol.AtSpiSignal;
import dev.axle.internal.linux.session.Session;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One application, with the state that all operations on it share. It is thread-safe. */
public final class AtSpiApplication {
  private final AppConnection connection;
  private final long pid;
  private final Session session;
  private final boolean onWayland;
  private final HostProfile profile;
  private final EmbeddedViews embedded;
  private final Consumer<Consumer<AtSpiSignal>> signals;
  private final Map<Class<?>, Object> state = new ConcurrentHashMap<>();

  /**
   * Describes an application that is on the bus.
   *
   * @param signals registers a listener for as long as the application lives
   */
  public AtSpiApplication(
      AppConnection connection,
      long pid,
      Session session,
      ToolkitProfile profile,
      EmbeddedViews embedded,
      Consumer<Consumer<AtSpiSignal>> signals) {
    this.connection = connection;
    this.pid = pid;
    this.session = session;
    onWayland = session.isWayland();
    this.profile = new HostProfile(profile, embedded);
    this.embedded = embedded;
    this.signals = signals;
  }

  public AppConnection connection() {
    return connection;
  }

  public long pid() {
    return pid;
  }

  public Session session() {
    return session;
  }

  /** Its toolkit's profile, with the policies that its embedded views add. */
  public ToolkitProfile profile() {
    return profile;
  }

  ToolkitProfile ownProfile() {
    return profile.own();
  }

  EmbeddedViews embedded() {
    return embedded;
  }

  /** Whether windows, the keyboard and the mouse can be reached. */
  public boolean hasDisplay() {
    return session.hasDisplay();
  }

  /** Whether its desktop is a Wayland session. It may still be an X11 client there. */
  public boolean isOnWayland() {
    return onWayland;
  }

  /** Passes every event from now on to {@code listener}, which must not block or call back. */
  public void onSignal(Consumer<AtSpiSignal> listener) {
    signals.accept(listener);
  }

  /** The application's one object of that class, for what outlasts an operation. */
  public <T> T state(Class<T> type, Supplier<T> empty) {
    return type.cast(state.computeIfAbsent(type, absent -> empty.get()));
  }
}
