package dev.axle.internal.jni.remote;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusConnection;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.jni.wayland.Compositor;
import java.util.List;
import java.util.Map;

/** A session of Mutter's own remote desktop interface. */
final class MutterSession implements RemoteSession {
  private static final String SERVICE = "org.gnome.Mutter.RemoteDesktop";
  private static final String SESSION = SERVICE + ".Session";

  private final DesktopBus bus;
  private final String path;

  /** Until it is started, a session can send no input and shows nothing in the top bar. */
  MutterSession(DesktopBus bus) {
    this.bus = bus;
    path =
        bus.read(
            new DbusCall(
                SERVICE,
                "/org/gnome/Mutter/RemoteDesktop",
                SERVICE,
                "CreateSession",
                "",
                List.of()),
            DbusReader::nextString);
  }

  static MutterSession start(Map<String, String> environment, FailureFactory failures) {
    DesktopBus bus = DesktopBus.open(environment, Compositor.GNOME.title(), failures);
    try {
      MutterSession session = new MutterSession(bus);
      bus.run(new DbusCall(SERVICE, session.path, SESSION, "Start", "", List.of()));
      return session;
    } catch (RuntimeException failure) {
      bus.close();
      throw failure;
    }
  }

  DbusCall property(String name) {
    return DbusCall.property(SERVICE, path, SESSION, name);
  }

  @Override
  public int connect() {
    return bus.readDescriptor(
        new DbusCall(SERVICE, path, SESSION, "ConnectToEIS", "a{sv}", List.of(Map.of())),
        "This GNOME Shell offers no input through libei, which came in GNOME 45.");
  }

  @Override
  public DbusConnection bus() {
    return bus.connection();
  }

  @Override
  public String path() {
    return path;
  }

  @Override
  public boolean isPortal() {
    return false;
  }

  @Override
  public boolean hasClipboard() {
    return true;
  }

  @Override
  public void close() {
    bus.close();
  }
}
