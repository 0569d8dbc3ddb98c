package dev.axle.internal.linux.session;

import static com.google.common.collect.ObjectArrays.concat;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.axle.internal.linux.process.Executables;
import dev.axle.internal.linux.process.ProcessSupervisor;
import dev.axle.internal.linux.process.ProcessTree;
import dev.axle.model.NoDesktopException;
import dev.axle.model.Size;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Starts the X server, the two buses and the window manager, and waits until each says so. */
final class PrivateServers {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final String XVFB_LAYOUT = "us";

  private final ProcessSupervisor warden;
  private final PrivateFiles files;
  private final Map<String, String> environment;
  private final Deadline deadline = Deadline.after(PATIENCE);

  PrivateServers(ProcessSupervisor warden, PrivateFiles files, Map<String, String> environment) {
    this.warden = warden;
    this.files = files;
    this.environment = environment;
  }

  void start(Size screen, String layout) {
    ProcessTree server = startXServer(screen);
    ProcessTree bus =
        run(
            "dbus-daemon",
            "dbus-daemon",
            "--session",
            "--nofork",
            "--nosyslog",
            "--address=unix:path=" + files.busSocket(),
            "--print-address");
    awaitLine(server, "The X server, Xvfb,", Integer.toString(files.display()));
    // Before the window manager runs, since a change of keymap keeps it busy.
    if (!layout.equals(XVFB_LAYOUT)) {
      setLayout(layout);
    }
    ProcessTree windowManager =
        run(
            "openbox",
            "openbox",
            "--sm-disable",
            "--config-file",
            files.windowManagerSettings().toString(),
            "--startup",
            "echo managing");
    awaitLine(bus, "The session bus, dbus-daemon,", "unix:path=.*");
    startAccessibilityBus();
    awaitLine(windowManager, "The window manager, openbox,", "managing");
  }

  private ProcessTree startXServer(Size screen) {
    Executables.require("xkbcomp", "x11-xkb-utils", environment);
    return run(
        "Xvfb",
        "xvfb",
        ":" + files.display(),
        "-displayfd",
        "1",
        "-screen",
        "0",
        screen + "x24",
        "-dpi",
        "96",
        "-auth",
        files.authority().toString(),
        "-nolisten",
        "tcp",
        "-noreset",
        "-s",
        "0");
  }

  private void setLayout(String layout) {
    if (!succeeds(run("setxkbmap", "x11-xkb-utils", "-layout", layout), "setxkbmap")) {
      throw new IllegalArgumentException(
          "There is no keyboard layout \""
              + layout
              + "\". Name one such as de, us(dvorak) or us,ru; /usr/share/X11/xkb/rules/base.lst"
              + " lists them all.");
    }
  }

  // The session bus starts the launcher on the first call, from wherever this system keeps it.
  // The setting is stored in the private folders.
  private void startAccessibilityBus() {
    callLauncher("org.a11y.Bus.GetAddress");
    callLauncher(
        "org.freedesktop.DBus.Properties.Set",
        "string:org.a11y.Status",
        "string:IsEnabled",
        "variant:boolean:true");
  }

  private void callLauncher(String... call) {
    String[] recipient = {"--session", "--print-reply", "--dest=org.a11y.Bus", "/org/a11y/bus"};
    ProcessTree sender = run("dbus-send", "dbus-bin", concat(recipient, call, String.class));
    if (!succeeds(sender, "The accessibility bus")) {
      throw new NoDesktopException(
          "The accessibility bus did not start. Install it; on Debian or Ubuntu: apt-get install"
              + " at-spi2-core. "
              + sender.output().describeEnd());
    }
  }

  private ProcessTree run(String program, String debianPackage, String... arguments) {
    String path = Executables.require(program, debianPackage, environment);
    return warden.start(List.of(concat(path, arguments)), environment);
  }

  private void awaitLine(ProcessTree server, String subject, String line) {
    if (!server.output().awaitMatch(Pattern.compile("(?m)^" + line + "\n"), deadline)) {
      throw notReady(server, subject);
    }
  }

  private boolean succeeds(ProcessTree command, String subject) {
    try {
      if (!command.founder().waitFor(deadline.remainingNanos(), NANOSECONDS)) {
        throw notReady(command, subject);
      }
    } catch (InterruptedException e) {
      throw Failures.interrupted("starting a private desktop");
    }
    return command.output().awaitEnd(deadline) && command.founder().exitValue() == 0;
  }

  private NoDesktopException notReady(ProcessTree server, String subject) {
    String outcome = deadline.hasPassed() ? " was not ready after " + deadline : " ended at once";
    return new NoDesktopException(
        subject + outcome + ", so there is no private desktop. " + server.output().describeEnd());
  }
}
