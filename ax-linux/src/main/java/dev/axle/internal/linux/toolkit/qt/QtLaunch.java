package dev.axle.internal.linux.toolkit.qt;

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
  public void configurePrivateDesktop(Map<String, String> environment, int scale) {
    environment.put("QT_QPA_PLATFORM", "xcb");
    if (scale != 1) {
      environment.put("QT_SCALE_FACTOR", Integer.toString(scale));
    }
  }
}
