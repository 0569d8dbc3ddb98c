package dev.axle.internal.jni.wayland;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Finds the rest of a Wayland session from the part that an environment names. */
public final class WaylandEnvironment {
  private WaylandEnvironment() {}

  /**
   * Adds what leads to the compositor, where only its socket or its Xwayland is named, as over ssh.
   * Any other environment is returned as it is.
   */
  public static Map<String, String> complete(Map<String, String> environment) {
    boolean named = !environment.getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
    Optional<CompositorProcess> found =
        named
            ? CompositorProcess.at(WaylandAddress.of(environment).socket())
            : CompositorProcess.behindXDisplay(environment.getOrDefault("DISPLAY", ""));
    if (found.isEmpty()) {
      return environment;
    }
    Path socket = found.get().socket();
    Map<String, String> whole = new HashMap<>(environment);
    whole.putIfAbsent("XDG_RUNTIME_DIR", String.valueOf(socket.getParent()));
    if (!named) {
      whole.put("WAYLAND_DISPLAY", socket.toString());
      whole.put("XDG_SESSION_TYPE", "wayland");
    }
    Path bus = socket.resolveSibling("bus");
    if (Files.exists(bus)) {
      whole.putIfAbsent("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + bus);
    }
    // The variable may be that of an earlier sway, or of an outer one.
    found.get().swaySocket().ifPresent(commands -> whole.put("SWAYSOCK", commands.toString()));
    return whole;
  }
}
