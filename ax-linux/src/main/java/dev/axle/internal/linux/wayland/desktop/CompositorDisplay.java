package dev.axle.internal.linux.wayland.desktop;

import dev.axle.internal.linux.display.PrivateDisplay;
import dev.axle.internal.linux.display.PrivateServers;
import dev.axle.internal.linux.process.ProcessTree;
import dev.axle.model.NoDesktopException;
import dev.axle.model.internal.platform.PrivateDesktopRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the private Wayland desktops have in common. Each has an Xwayland for X11 programs. */
abstract class CompositorDisplay implements PrivateDisplay {
  private static final Pattern VERSION = Pattern.compile("(?m) (\\d{1,4})\\.\\S+$");

  final PrivateDesktopRequest request;
  final Path folder;
  final KeyboardLayouts layouts;

  CompositorDisplay(PrivateDesktopRequest request, Path folder) {
    this.request = request;
    this.folder = folder;
    layouts = new KeyboardLayouts(request.layout(), folder);
  }

  /** The variables by which programs find this compositor and tell its kind. */
  abstract Map<String, String> compositorVariables();

  abstract void writeSettings() throws IOException;

  /** Throws if the compositor is missing or too old. */
  abstract void requireInstalled(PrivateServers servers);

  /** Returns the variables that lead to Xwayland, once an application can show a window. */
  abstract Map<String, String> startCompositor(PrivateServers servers);

  @Override
  public final Map<String, String> variables() {
    Map<String, String> variables = new HashMap<>(compositorVariables());
    variables.put("XDG_SESSION_TYPE", "wayland");
    // Nobody is there to answer a portal's dialog.
    variables.put("AXLE_WAYLAND_INPUT", "direct");
    variables.put("XKB_DEFAULT_LAYOUT", layouts.names());
    variables.put("XKB_DEFAULT_VARIANT", layouts.variants());
    return variables;
  }

  // The compositor chooses Xwayland's display, so the supervisor finds that socket by its lock.
  @Override
  public final List<Path> filesOutside() {
    return List.of();
  }

  @Override
  public final void writeFiles() throws IOException {
    layouts.writeFiles();
    writeSettings();
  }

  @Override
  public final void start(PrivateServers servers) {
    requireInstalled(servers);
    servers.require("Xwayland", "xwayland");
    ProcessTree bus = servers.startSessionBus();
    layouts.requireKnown(servers);
    // First, since a compositor may have an accessibility tree of its own.
    servers.startAccessibilityBus(bus);
    servers.export(UnlockedXDisplays.avoid(servers, folder, () -> startCompositor(servers)));
  }

  /** The variables for Xwayland's display, which is empty if the compositor could open none. */
  static Map<String, String> xwayland(String display) {
    return display.isEmpty() ? Map.of() : Map.of("DISPLAY", display);
  }

  /** Throws if the output of {@code versionCommand} names a version before {@code major}. */
  static void requireVersion(
      PrivateServers servers, ProcessTree versionCommand, String debianPackage, int major) {
    if (!servers.succeeds(versionCommand, debianPackage)) {
      return; // Starting it will fail too, with a better message.
    }
    Matcher version = VERSION.matcher(versionCommand.output().text());
    if (version.find() && Integer.parseInt(version.group(1)) < major) {
      throw new NoDesktopException(
          "This private desktop needs the package "
              + debianPackage
              + " in version "
              + major
              + " or later, as in Debian 13, but"
              + version.group()
              + " is installed. Upgrade it, or choose another session type.");
    }
  }
}
