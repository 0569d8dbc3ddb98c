package dev.axle.internal.linux.wayland.desktop;

import static java.util.stream.Collectors.joining;

import dev.axle.internal.linux.display.PrivateServers;
import dev.axle.internal.linux.process.ProcessTree;
import dev.axle.internal.linux.wayland.portal.ScreenshotPermission;
import dev.axle.model.NoDesktopException;
import dev.axle.model.internal.platform.PrivateDesktopRequest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Runs GNOME Shell with a virtual monitor, and without the rest of a GNOME session. */
public final class GnomePrivateDisplay extends CompositorDisplay {
  private static final String SOCKET = "wayland-0";
  private static final String SUBJECT = "The compositor, GNOME Shell,";

  // Earlier ones do not name their windows in the accessibility tree.
  private static final int OLDEST = 47;

  private static final String SETTINGS =
      """
      [org/gnome/desktop/input-sources]
      sources=[%s]
      [org/gnome/desktop/interface]
      scaling-factor=uint32 %s
      toolkit-accessibility=true
      enable-animations=false
      enable-hot-corners=false
      [org/gnome/desktop/notifications]
      show-banners=false
      [org/gnome/desktop/search-providers]
      disable-external=true
      [org/gnome/desktop/background]
      picture-uri=''
      picture-options='none'
      [org/gnome/desktop/session]
      idle-delay=uint32 0
      [org/gnome/mutter]
      experimental-features=['scale-monitor-framebuffer']
      check-alive-timeout=uint32 0
      edge-tiling=false
      auto-maximize=false
      [org/gnome/shell]
      welcome-dialog-last-shown-version='9999'
      """;

  // The shell ends without a system bus. The real one would let it act on the user's login.
  private static final String EMPTY_BUS =
      """
      <busconfig>
        <listen>%s</listen>
        <policy context="default">
          <allow send_destination="*"/>
          <allow receive_sender="*"/>
        </policy>
      </busconfig>
      """;

  private final Path systemBusSettings;
  private final String systemBus;

  public GnomePrivateDisplay(PrivateDesktopRequest request, Path folder) {
    super(request, folder);
    systemBusSettings = folder.resolve("system-bus.xml");
    systemBus = "unix:path=" + folder.resolve("run/system-bus");
  }

  @Override
  Map<String, String> compositorVariables() {
    return Map.of(
        "XDG_CURRENT_DESKTOP", "GNOME", "WAYLAND_DISPLAY", SOCKET, "GSETTINGS_BACKEND", "keyfile");
  }

  @Override
  void writeSettings() throws IOException {
    String sources =
        layouts.all().stream()
            .map(each -> each.name() + (each.variant().isEmpty() ? "" : "+" + each.variant()))
            .map(source -> "('xkb', '" + source + "')")
            .collect(joining(", "));
    Path settings = Files.createDirectories(folder.resolve("home/.config/glib-2.0/settings"));
    Files.writeString(settings.resolve("keyfile"), SETTINGS.formatted(sources, request.scale()));
    Files.writeString(systemBusSettings, EMPTY_BUS.formatted(systemBus));
  }

  @Override
  void requireInstalled(PrivateServers servers) {
    requireVersion(
        servers, servers.run("gnome-shell", "gnome-shell", "--version"), "gnome-shell", OLDEST);
  }

  @Override
  Map<String, String> startCompositor(PrivateServers servers) {
    ProcessTree bus =
        servers.run(
            "dbus-daemon",
            "dbus-daemon",
            "--config-file=" + systemBusSettings,
            "--nofork",
            "--nosyslog",
            "--print-address");
    servers.awaitLine(bus, "The system bus, dbus-daemon,", "unix:path=.*");
    ProcessTree shell =
        servers.runCompositor(
            Map.of("DBUS_SYSTEM_BUS_ADDRESS", systemBus),
            "gnome-shell",
            "gnome-shell",
            "--headless",
            "--wayland",
            "--sm-disable",
            "--wayland-display=" + SOCKET,
            "--virtual-monitor=" + request.size());
    String display = servers.awaitValue(shell, SUBJECT, ".*Using public X11 display (:\\d+).*");
    servers.awaitLine(shell, SUBJECT, ".*GNOME Shell started.*");
    leaveOverview(servers);
    ScreenshotPermission.grantOnPrivateDesktop(servers.environment());
    Map<String, String> variables = new HashMap<>(xwayland(display));
    File[] cookies =
        folder.resolve("run").toFile().listFiles((in, name) -> name.contains("Xwaylandauth"));
    Stream.ofNullable(cookies)
        .flatMap(Stream::of)
        .forEach(cookie -> variables.put("XAUTHORITY", cookie.toString()));
    return variables;
  }

  /** The shell starts in its overview, where windows get no input. */
  private static void leaveOverview(PrivateServers servers) {
    // The property stays true until the shell has drawn the change.
    do {
      callOverview(servers, "Set", "variant:boolean:false");
      servers.pause(SUBJECT);
    } while (callOverview(servers, "Get").contains("true"));
  }

  private static String callOverview(PrivateServers servers, String method, String... value) {
    Stream<String> call =
        Stream.of(
            "--session",
            "--print-reply=literal",
            "--dest=org.gnome.Shell",
            "/org/gnome/Shell",
            "org.freedesktop.DBus.Properties." + method,
            "string:org.gnome.Shell",
            "string:OverviewActive");
    ProcessTree sent =
        servers.run(
            "dbus-send", "dbus-bin", Stream.concat(call, Stream.of(value)).toArray(String[]::new));
    if (!servers.succeeds(sent, SUBJECT)) {
      throw new NoDesktopException(
          "GNOME Shell did not leave its overview, so there is no private desktop. "
              + sent.output().describeEnd());
    }
    return sent.output().text();
  }
}
