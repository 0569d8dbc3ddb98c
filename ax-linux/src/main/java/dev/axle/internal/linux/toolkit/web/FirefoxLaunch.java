package dev.axle.internal.linux.toolkit.web;

import dev.axle.internal.linux.toolkit.base.LaunchQuirks;
import java.util.Map;

/** What Firefox needs when it starts. */
public final class FirefoxLaunch implements LaunchQuirks {
  @Override
  public void enableAccessibility(Map<String, String> environment) {
    environment.put("GNOME_ACCESSIBILITY", "1");
  }
}
