package dev.axle.internal.jni.remote;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.jni.wayland.Compositor;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Reads Caps Lock from a Mutter session that is never started, and the layout from the top bar. */
final class GnomeKeyboardState implements KeyboardState {
  /** GNOME loads the user's layouts in threes, and adds that of the language as a fourth. */
  private static final int LAYOUTS_IN_A_KEYMAP = 3;

  private final DesktopBus bus;
  private @Nullable MutterSession session;
  private @Nullable InputSourceIndicator indicator;

  GnomeKeyboardState(Map<String, String> environment, FailureFactory failures) {
    bus = DesktopBus.open(environment, Compositor.GNOME.title(), failures);
  }

  @Override
  public OptionalInt activeLayout() {
    if (indicator == null) {
      DbusCall address =
          new DbusCall(
              "org.a11y.Bus", "/org/a11y/bus", "org.a11y.Bus", "GetAddress", "", List.of());
      indicator = new InputSourceIndicator(bus.openAt(bus.read(address, DbusReader::nextString)));
    }
    int shell =
        bus.read(
            DbusCall.toBus("GetConnectionUnixProcessID", "org.gnome.Shell"), DbusReader::nextInt);
    return indicator
        .read(shell)
        .map(shown -> OptionalInt.of(shown.active() % LAYOUTS_IN_A_KEYMAP))
        .orElse(OptionalInt.empty());
  }

  @Override
  public boolean isCapsLockOn() {
    // Mutter ends every session when the screen locks.
    Boolean isOn =
        session == null ? null : bus.call(session.capsLockQuestion()).read(DbusReader::nextBoolean);
    if (isOn != null) {
      return isOn;
    }
    session = new MutterSession(bus);
    return bus.read(session.capsLockQuestion(), DbusReader::nextBoolean);
  }

  @Override
  public void close() {
    bus.close();
    if (indicator != null) {
      indicator.close();
    }
  }
}
