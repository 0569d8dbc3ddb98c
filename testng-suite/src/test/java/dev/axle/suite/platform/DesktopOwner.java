package dev.axle.suite.platform;

import dev.axle.desktop.Desktop;
import dev.axle.model.NoDesktopException;
import java.io.IOException;

/**
 * A JVM for tests to kill. It starts a private desktop with an application and a daemon that has
 * left its parent, its session and its environment, and prints where they are.
 */
public final class DesktopOwner {
  private static final String DAEMON_THEN_APPLICATION =
      "(env -i setsid sh -c 'trap \"\" TERM HUP; exec sleep 600' & echo daemon $!); exec galculator";

  private DesktopOwner() {}

  public static void main(String[] arguments) throws IOException {
    try (Desktop desktop = Desktop.startPrivate()) {
      System.out.println("daemon " + launchWithDaemon(desktop));
      System.out.println("folder " + desktop.environment().get("XDG_RUNTIME_DIR"));
      System.in.readAllBytes();
    } catch (NoDesktopException e) {
      System.out.println("no desktop: " + e.getMessage());
    }
  }

  /** Returns the daemon's process id. */
  static long launchWithDaemon(Desktop desktop) {
    String output = desktop.launch("sh", "-c", DAEMON_THEN_APPLICATION).output();
    return Long.parseLong(output.replaceFirst("(?s).*daemon (\\d+).*", "$1"));
  }
}
