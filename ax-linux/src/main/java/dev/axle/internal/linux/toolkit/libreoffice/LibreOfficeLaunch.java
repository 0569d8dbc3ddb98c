package dev.axle.internal.linux.toolkit.libreoffice;

import dev.axle.internal.linux.toolkit.base.LaunchQuirks;
import java.util.Map;

/** What LibreOffice needs when it starts. */
public final class LibreOfficeLaunch implements LaunchQuirks {
  @Override
  public void enableAccessibility(Map<String, String> environment) {
    // Its profile is written for the tree of this plug-in.
    environment.put("SAL_USE_VCLPLUGIN", "gtk3");
  }
}
