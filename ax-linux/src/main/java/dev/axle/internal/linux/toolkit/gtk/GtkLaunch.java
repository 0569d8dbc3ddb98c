package dev.axle.internal.linux.toolkit.gtk;

import dev.axle.internal.linux.toolkit.base.LaunchQuirks;
import java.util.Map;

/** What GTK 3 and GTK 4 need when a program starts. */
public final class GtkLaunch implements LaunchQuirks {
  @Override
  public void enableAccessibility(Map<String, String> environment) {
    // The tree is on unless one of these turns it off.
    environment.remove("NO_AT_BRIDGE");
    environment.remove("GTK_A11Y");
    // Without a socket of its own, GTK 3 cannot be read while an action shows a modal dialog.
    environment.remove("ATSPI_DISABLE_P2P");
  }

  @Override
  public void configurePrivateDesktop(Map<String, String> environment) {
    // There is no graphics card.
    environment.put("GSK_RENDERER", "cairo");
    // Portals and virtual file systems are slow to start, and they mount folders.
    environment.put("GTK_USE_PORTAL", "0");
    environment.put("GDK_DEBUG", "no-portals");
    environment.put("GIO_USE_VFS", "local");
    environment.put("GIO_USE_VOLUME_MONITOR", "unix");
  }

  @Override
  public void usePrivateX11(Map<String, String> environment, int scale) {
    environment.put("GDK_BACKEND", "x11");
    if (scale != 1) {
      // Swing, Chromium and Firefox follow this variable too.
      environment.put("GDK_SCALE", Integer.toString(scale));
    }
  }
}
