package dev.axle.internal.linux.wayland.desktop;

import dev.axle.internal.jni.wayland.WaylandAddress;
import dev.axle.internal.linux.display.PrivateServers;
import dev.axle.internal.linux.process.ProcessTree;
import dev.axle.internal.linux.process.Processes;
import dev.axle.model.NoDesktopException;
import dev.axle.model.internal.IoFailures;
import dev.axle.model.internal.platform.PrivateDesktopRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Runs KWin as the only window of a headless sway. Without a graphics card KWin takes no
 * screenshots, but sway can take them of it.
 */
public final class KWinPrivateDisplay extends CompositorDisplay {
  private static final String SOCKET = "wayland-0";
  private static final String PACKAGES = "kwin-wayland kwin-common";
  private static final int CAP_SYS_NICE = 23;
  private static final int FIRST_WITH_LIBEI = 6;

  // It draws without a graphics card. Its permissions come from a Plasma session's menu, and
  // without them KDE's portal refuses every request.
  // With sway drawing the pointer, KWin can stop sending frames, and GTK 4 then ignores motion.
  private static final Map<String, String> OWN_VARIABLES =
      Map.of(
          "KWIN_FORCE_SW_CURSOR",
          "1",
          "KWIN_COMPOSE",
          "Q",
          "KWIN_WAYLAND_NO_PERMISSION_CHECKS",
          "1");

  // KWin's own option --scale only enlarges the screen.
  private static final String OUTPUTS =
      """
      [{"name": "outputs", "data": [{"connectorName": "WL-0", "scale": %s}]},
       {"name": "setups", "data": [{"lidClosed": false, "outputs": [
         {"enabled": true, "outputIndex": 0, "position": {"x": 0, "y": 0}, "priority": 0}]}]}]
      """;

  private static final String BEHAVIOUR =
      """
      [Windows]
      FocusStealingPreventionLevel=0
      ElectricBorderMaximize=false
      ElectricBorderTiling=false
      [Effect-overview]
      BorderActivate=9
      """;

  // X11 programs are then enlarged by KWin, as they are by the other compositors.
  private static final String APPEARANCE =
      """
      [KDE]
      AnimationDurationFactor=0
      [KScreen]
      XwaylandClientsScale=false
      """;

  private final HeadlessSway screen;

  public KWinPrivateDisplay(PrivateDesktopRequest request, Path folder) {
    super(request, folder);
    screen = new HeadlessSway(folder);
  }

  @Override
  Map<String, String> compositorVariables() {
    return Map.of(
        "XDG_CURRENT_DESKTOP",
        "KDE",
        "WAYLAND_DISPLAY",
        SOCKET,
        WaylandAddress.SCREEN_VARIABLE,
        folder.resolve("run").resolve(HeadlessSway.SOCKET).toString());
  }

  @Override
  void writeSettings() throws IOException {
    screen.writeFiles(request.size(), request.scale(), "xwayland disable\ndefault_border none\n");
    Path settings = folder.resolve("home/.config");
    Files.writeString(
        settings.resolve("kwinoutputconfig.json"), OUTPUTS.formatted(request.scale()));
    InvisibleCursors.install(folder.resolve("home"));
    Files.writeString(settings.resolve("kcminputrc"), "[Mouse]\ncursorTheme=default\n");
    Files.writeString(settings.resolve("kwinrc"), BEHAVIOUR);
    Files.writeString(settings.resolve("kdeglobals"), APPEARANCE);
    Files.writeString(
        settings.resolve("kxkbrc"),
        "[Layout]\nUse=true\nLayoutList="
            + layouts.names()
            + "\nVariantList="
            + layouts.variants()
            + "\n");
  }

  @Override
  void requireInstalled(PrivateServers servers) {
    servers.require("kwin_wayland", PACKAGES);
    servers.require("sway", "sway");
    requireVersion(
        servers,
        servers.run(program(servers), "kwin-wayland", "--version"),
        "kwin-wayland",
        FIRST_WITH_LIBEI);
  }

  /**
   * KWin's program asks for a capability, so it cannot be started in a container that withholds
   * that one, as Docker does. A copy asks for none.
   */
  private String program(PrivateServers servers) {
    String installed = servers.require("kwin_wayland", PACKAGES);
    if (!Processes.isWithheld(CAP_SYS_NICE)) {
      return installed;
    }
    Path copy = folder.resolve("kwin_wayland");
    try {
      return (Files.exists(copy) ? copy : Files.copy(Path.of(installed), copy)).toString();
    } catch (IOException e) {
      throw new NoDesktopException(
          "Cannot copy KWin to " + folder + " (" + IoFailures.reason(e) + "). Make room there.");
    }
  }

  @Override
  Map<String, String> startCompositor(PrivateServers servers) {
    screen.awaitReady(servers, screen.start(servers));
    ProcessTree kwin =
        servers.runCompositor(
            OWN_VARIABLES,
            program(servers),
            "kwin-wayland",
            "--wayland-display=" + HeadlessSway.SOCKET,
            "--socket=" + SOCKET,
            "--width=" + request.size().width() / request.scale(),
            "--height=" + request.size().height() / request.scale(),
            "--scale=" + request.scale(),
            "--no-lockscreen",
            "--no-kactivities",
            "--xwayland",
            "sh -c 'echo \"ready, with DISPLAY=$DISPLAY\"'");
    return xwayland(servers.awaitValue(kwin, "The compositor, KWin,", "ready, with DISPLAY=(.*)"));
  }
}
