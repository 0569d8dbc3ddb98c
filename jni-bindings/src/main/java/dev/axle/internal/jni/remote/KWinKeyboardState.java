package dev.axle.internal.jni.remote;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.NativeError;
import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.jni.dbus.DbusReply;
import dev.axle.internal.jni.wayland.Compositor;
import dev.axle.internal.jni.wayland.WaylandAddress;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Reads the layout from KWin's bus interface, and the locks from KWin or its Xwayland. */
final class KWinKeyboardState implements KeyboardState {
  private static final DbusCall LAYOUT =
      new DbusCall(
          KWinSession.SERVICE, "/Layouts", "org.kde.KeyboardLayouts", "getLayout", "", List.of());

  private final WaylandAddress socket;
  private final XwaylandLocks xwayland;
  private final FailureFactory failures;
  private final DesktopBus bus;
  private boolean mayAskKWin = true;

  KWinKeyboardState(Map<String, String> environment, FailureFactory failures) {
    this.failures = failures;
    socket = WaylandAddress.of(environment);
    xwayland = new XwaylandLocks(environment, failures);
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
    return (locks() & LocksApi.CAPS_LOCK_ON) != 0;
  }

  @Override
  public boolean isNumLockOn() {
    return (locks() & LocksApi.NUM_LOCK_ON) != 0;
  }

  /** On a user's desktop KWin tells them only to programs that it has a permission file for. */
  private int locks() {
    if (mayAskKWin) {
      try (NativeError error = new NativeError()) {
        int locks = LocksApi.ofKWin(LocksApi.cString(socket.socket()), error);
        error.check(failures);
        if (locks >= 0) {
          return locks;
        }
      }
      mayAskKWin = false;
    }
    return xwayland.read();
  }

  @Override
  public void close() {
    bus.close();
  }
}
