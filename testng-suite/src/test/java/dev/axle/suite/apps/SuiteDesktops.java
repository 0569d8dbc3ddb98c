package dev.axle.suite.apps;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.model.SessionType;

/** Starts the suite's desktops in the session that -Daxle.session=sway names, or else on X11. */
public final class SuiteDesktops {
  private SuiteDesktops() {}

  public static SessionType session() {
    String name = System.getProperty("axle.session", "");
    return name.isBlank() ? SessionType.X11 : SessionType.parse(name);
  }

  public static boolean isWayland() {
    return session() != SessionType.X11;
  }

  public static Desktop start() {
    return start(DesktopOptions.defaults());
  }

  /** Options that name a compositor keep it. */
  public static Desktop start(DesktopOptions options) {
    return Desktop.startPrivate(
        options.session() == SessionType.X11 ? options.withSession(session()) : options);
  }
}
