package dev.axle.internal.linux.wayland.desktop;

import dev.axle.internal.linux.display.PrivateServers;
import dev.axle.model.internal.platform.PrivateDesktopRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Runs sway, set up to treat windows as a stacking window manager does. */
public final class SwayPrivateDisplay extends CompositorDisplay {
  private static final String SETTINGS =
      """
      for_window [all] floating enable
      floating_minimum_size -1 x -1
      floating_maximum_size -1 x -1
      focus_follows_mouse no
      focus_on_window_activation focus
      mouse_warping none
      """;

  private final HeadlessSway sway;

  public SwayPrivateDisplay(PrivateDesktopRequest request, Path folder) {
    super(request, folder);
    sway = new HeadlessSway(folder);
  }

  @Override
  Map<String, String> compositorVariables() {
    return Map.of(
        "XDG_CURRENT_DESKTOP",
        "sway",
        "WAYLAND_DISPLAY",
        HeadlessSway.SOCKET,
        "SWAYSOCK",
        sway.commandSocket().toString());
  }

  @Override
  void writeSettings() throws IOException {
    sway.writeFiles(request.size(), request.scale(), SETTINGS);
    InvisibleCursors.install(folder.resolve("home"));
  }

  @Override
  void requireInstalled(PrivateServers servers) {
    servers.require("sway", "sway");
  }

  @Override
  Map<String, String> startCompositor(PrivateServers servers) {
    return xwayland(sway.awaitReady(servers, sway.start(servers)));
  }
}
