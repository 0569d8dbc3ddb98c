package dev.axle.internal.jni.remote;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.wayland.Compositor;
import dev.axle.internal.jni.wayland.RemoteInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Gives input through libei on GNOME and KDE. Each socket has a session of its own, since the
 * portal gives one socket to a session. They share the user's consent by its {@link RestoreToken}.
 */
public final class RemoteInputs implements RemoteInput {
  private final Map<String, String> environment;
  private final FailureFactory failures;
  private final List<RemoteSession> sessions = new ArrayList<>();
  private @Nullable KeyboardState keyboard;
  private boolean closed;

  private RemoteInputs(Map<String, String> environment, FailureFactory failures) {
    this.environment = Map.copyOf(environment);
    this.failures = failures;
  }

  /** Opens nothing yet. It is {@link #connect} that may ask the user. */
  public static RemoteInput open(Map<String, String> environment, FailureFactory failures) {
    return new RemoteInputs(environment, failures);
  }

  @Override
  public int connect() {
    RemoteSession session = RemoteSession.start(environment, failures);
    try {
      keep(session);
      return session.connect();
    } catch (RuntimeException failure) {
      session.close();
      throw failure;
    }
  }

  @Override
  public synchronized OptionalInt activeLayout() {
    return Compositor.of(environment) == Compositor.OTHER
        ? OptionalInt.empty()
        : keyboard().activeLayout();
  }

  @Override
  public synchronized boolean isCapsLockOn() {
    return keyboard().isCapsLockOn();
  }

  @Override
  public synchronized Optional<Boolean> numLock() {
    return Optional.of(keyboard().isNumLockOn());
  }

  @Override
  public synchronized void close() {
    closed = true;
    sessions.forEach(RemoteSession::close);
    if (keyboard != null) {
      keyboard.close();
    }
  }

  private synchronized void keep(RemoteSession session) {
    checkOpen();
    sessions.add(session);
  }

  private KeyboardState keyboard() {
    checkOpen();
    if (keyboard == null) {
      keyboard =
          switch (Compositor.of(environment)) {
            case GNOME -> new GnomeKeyboardState(environment, failures);
            case KWIN -> new KWinKeyboardState(environment, failures);
            case SWAY, OTHER ->
                throw failures.create(
                    "UNSUPPORTED",
                    "This Wayland compositor does not tell Axle whether Caps Lock is on, so typed"
                        + " text could be wrong. Set the element's value, or use a private desktop.",
                    -1);
          };
    }
    return keyboard;
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("The remote input is closed.");
    }
  }
}
