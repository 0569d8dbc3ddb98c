package dev.axle.suite.platform;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.model.NoDesktopException;
import dev.axle.model.SessionType;
import java.io.BufferedReader;
import java.io.IOException;

/**
 * A JVM for tests to kill. It starts a private desktop with an application and a daemon that has
 * left its parent, its session and its environment, and prints where they are. Its argument, if
 * any, is the session type.
 */
public final class DesktopOwner {
  private static final String DAEMON_THEN_APPLICATION =
      "(env -i setsid sh -c 'trap \"\" TERM HUP; exec sleep 600' & echo daemon $!); exec galculator";

  private DesktopOwner() {}

  public static void main(String[] arguments) throws IOException {
    SessionType session = arguments.length == 0 ? SessionType.X11 : SessionType.parse(arguments[0]);
    try (Desktop desktop = Desktop.startPrivate(DesktopOptions.defaults().withSession(session))) {
      System.out.println("daemon " + launchWithDaemon(desktop));
      System.out.println("folder " + desktop.environment().get("XDG_RUNTIME_DIR"));
      System.out.println("display " + desktop.environment().get("DISPLAY"));
      System.in.readAllBytes();
    } catch (NoDesktopException e) {
      System.out.println("no desktop: " + e.getMessage());
    }
  }

  /** Reads on to the line that starts with that name, and returns the rest of it. */
  public static String readField(BufferedReader lines, String name) throws IOException {
    StringBuilder skipped = new StringBuilder();
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.startsWith(name + " ")) {
        return line.substring(name.length() + 1);
      }
      skipped.append(line).append('\n');
    }
    throw new AssertionError("The JVM printed no " + name + ", only:\n" + skipped);
  }

  /** Returns the daemon's process id. */
  static long launchWithDaemon(Desktop desktop) {
    String output = desktop.launch("sh", "-c", DAEMON_THEN_APPLICATION).output();
    return Long.parseLong(output.replaceFirst("(?s).*daemon (\\d+).*", "$1"));
  }
}
