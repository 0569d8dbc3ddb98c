package dev.axle.internal.linux.toolkit.qt;

import dev.axle.internal.jni.DisplayProtocol;
import dev.axle.internal.linux.toolkit.base.LaunchQuirks;
import java.util.Map;

/** What Qt 5 and Qt 6 need when a program starts. */
public final class QtLaunch implements LaunchQuirks {
  @Override
  public void enableAccessibility(Map<String, String> environment) {
    environment.put("QT_LINUX_ACCESSIBILITY_ALWAYS_ON", "1");
    environment.put("QT_ACCESSIBILITY", "1");
  }

  @Override
  public void preferWayland(Map<String, String> environment) {
    // Qt 5 would choose X11 under GNOME. The second is for a Qt without its Wayland plug-in.
    environment.putIfAbsent("QT_QPA_PLATFORM", "wayland;xcb");
  }

  @Override
  public void configurePrivateDesktop(Map<String, String> environment) {
    if (DisplayProtocol.of(environment) == DisplayProtocol.WAYLAND) {
      // A compositor comes with portals, which are slow to start and mount folders.
      environment.put("QT_NO_XDG_DESKTOP_PORTAL", "1");
    }
  }

  @Override
  public void usePrivateX11(Map<String, String> environment, int scale) {
    environment.put("QT_QPA_PLATFORM", "xcb");
    if (scale != 1) {
      environment.put("QT_SCALE_FACTOR", Integer.toString(scale));
    }
  }
}
