package dev.axle.internal.linux.display;

import static com.google.common.collect.ObjectArrays.concat;

import dev.axle.internal.linux.process.ProcessTree;
import dev.axle.internal.linux.xdg.ServiceFiles;
import dev.axle.model.NoDesktopException;
import dev.axle.model.internal.IoFailures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Starts a private desktop's session bus, its accessibility bus, and the registry on that. */
final class PrivateBuses {
  private static final String LAUNCHER = "org.a11y.Bus";
  private static final String REGISTRY = "org.a11y.atspi.Registry";

  private static final List<String> LAUNCHER_PREFIX =
      List.of(
          "/usr/bin/env",
          // Inside a systemd user unit it would choose dbus-broker, which needs systemd.
          "ATSPI_DBUS_IMPLEMENTATION=dbus-daemon",
          // Its switches must not change the desktop's settings: no screen reader is running.
          "GSETTINGS_BACKEND=memory");

  private final PrivateServers servers;
  private final Path socket;
  private final Map<String, String> environment;

  /** The session bus's socket is in the desktop's runtime folder. */
  PrivateBuses(PrivateServers servers, Path socket, Map<String, String> environment) {
    this.servers = servers;
    this.socket = socket;
    this.environment = environment;
  }

  ProcessTree startSessionBus() {
    command(ServiceFiles.SESSION, LAUNCHER).ifPresent(this::configureLauncher);
    return servers.run(
        "dbus-daemon",
        "dbus-daemon",
        "--session",
        "--nofork",
        "--nosyslog",
        "--address=unix:path=" + socket,
        "--print-address");
  }

  void startAccessibilityBus(ProcessTree sessionBus) {
    servers.awaitLine(sessionBus, "The session bus, dbus-daemon,", "unix:path=.*");
    // The session bus starts the launcher on the first call.
    require(callLauncher("org.a11y.Bus.GetAddress"));
    // Before at-spi2-core 2.54 nothing keeps the launcher from dbus-broker, which would ask systemd
    // to start the registry.
    Optional<ProcessTree> registry =
        command(ServiceFiles.ACCESSIBILITY, REGISTRY).map(this::startRegistry);
    require(switchOn("IsEnabled"));
    // AccessKit 0.18 to 0.21 waits for this one. It may fail: at-spi2-core 2.61 has dropped it.
    servers.succeeds(switchOn("ScreenReaderEnabled"), "The accessibility bus");
    registry.ifPresent(
        started ->
            servers.awaitLine(
                started, "The accessibility registry, at-spi2-registryd,", ".* - " + REGISTRY));
  }

  private Optional<List<String>> command(String folder, String name) {
    return ServiceFiles.command(folder, name, List.of(environment));
  }

  private void configureLauncher(List<String> launcher) {
    List<String> command = new ArrayList<>(LAUNCHER_PREFIX);
    command.addAll(launcher);
    try {
      ServiceFiles.override(socket.resolveSibling(""), LAUNCHER, command);
    } catch (IOException e) {
      throw new NoDesktopException(
          "Cannot create the private desktop's files ("
              + IoFailures.reason(e)
              + "). Make room there.");
    }
  }

  private ProcessTree startRegistry(List<String> command) {
    String[] arguments = command.stream().skip(1).toArray(String[]::new);
    return servers.run(command.get(0), "at-spi2-core", arguments);
  }

  private ProcessTree switchOn(String property) {
    return callLauncher(
        "org.freedesktop.DBus.Properties.Set",
        "string:org.a11y.Status",
        "string:" + property,
        "variant:boolean:true");
  }

  private ProcessTree callLauncher(String... call) {
    String[] recipient = {"--session", "--print-reply", "--dest=" + LAUNCHER, "/org/a11y/bus"};
    return servers.run("dbus-send", "dbus-bin", concat(recipient, call, String.class));
  }

  private void require(ProcessTree call) {
    if (!servers.succeeds(call, "The accessibility bus")) {
      throw new NoDesktopException(
          "The accessibility bus did not start. Install it; on Debian or Ubuntu: apt-get install"
              + " at-spi2-core. "
              + call.output().describeEnd());
    }
  }
}
