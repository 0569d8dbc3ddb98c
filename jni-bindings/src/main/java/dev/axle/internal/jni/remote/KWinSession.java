package dev.axle.internal.jni.remote;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusConnection;
import dev.axle.internal.jni.wayland.Compositor;
import java.util.List;
import java.util.Map;

/** Input through KWin's own interface. KWin has no session object, and watches the caller. */
final class KWinSession implements RemoteSession {
  static final String SERVICE = "org.kde.KWin";

  private static final String PATH = "/org/kde/KWin/EIS/RemoteDesktop";

  private final DesktopBus bus;

  private KWinSession(DesktopBus bus) {
    this.bus = bus;
  }

  static KWinSession start(Map<String, String> environment, FailureFactory failures) {
    return new KWinSession(DesktopBus.open(environment, Compositor.KWIN.title(), failures));
  }

  @Override
  public int connect() {
    return bus.readDescriptor(
        new DbusCall(
            SERVICE,
            PATH,
            "org.kde.KWin.EIS.RemoteDesktop",
            "connectToEIS",
            "i",
            List.of(PortalSession.ALL_DEVICES)),
        "This KWin offers no input through libei. That takes KWin 6.1 or later and its EIS"
            + " plug-in; on Debian: apt-get install kwin-common");
  }

  @Override
  public DbusConnection bus() {
    return bus.connection();
  }

  @Override
  public String path() {
    return PATH;
  }

  @Override
  public boolean isPortal() {
    return false;
  }

  @Override
  public boolean hasClipboard() {
    return false;
  }

  @Override
  public void close() {
    bus.close();
  }
}
