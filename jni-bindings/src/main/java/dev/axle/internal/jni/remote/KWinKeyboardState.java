package dev.axle.internal.jni.remote;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.jni.dbus.DbusReply;
import dev.axle.internal.jni.wayland.Compositor;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Reads the layout from KWin's bus interface, and the locks through {@link KWinLocks}. */
final class KWinKeyboardState implements KeyboardState {
  private static final DbusCall LAYOUT =
      new DbusCall(
          KWinSession.SERVICE, "/Layouts", "org.kde.KeyboardLayouts", "getLayout", "", List.of());

  private final Map<String, String> environment;
  private final FailureFactory failures;
  private final DesktopBus bus;

  KWinKeyboardState(Map<String, String> environment, FailureFactory failures) {
    this.environment = environment;
    this.failures = failures;
    bus = DesktopBus.open(environment, Compositor.KWIN.title(), failures);
  }

  @Override
  public OptionalInt activeLayout() {
    DbusReply reply = bus.call(LAYOUT);
    // KWin has the object only while there are several layouts.
    if (DesktopBus.isUnknown(reply)) {
      return OptionalInt.empty();
    }
    Integer layout = reply.read(DbusReader::nextInt);
    if (layout == null) {
      throw bus.failure(LAYOUT, reply);
    }
    return OptionalInt.of(layout);
  }

  @Override
  public boolean isCapsLockOn() {
    return (KWinLocks.read(environment, failures) & KWinLocks.CAPS_LOCK) != 0;
  }

  @Override
  public boolean isNumLockOn() {
    return (KWinLocks.read(environment, failures) & KWinLocks.NUM_LOCK) != 0;
  }

  @Override
  public void close() {
    bus.close();
  }
}
