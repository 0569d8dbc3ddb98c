package dev.axle.internal.linux.wayland.desktop;

import dev.axle.internal.linux.display.PrivateServers;
import dev.axle.internal.linux.process.ProcessTree;
import dev.axle.model.NoDesktopException;
import dev.axle.model.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** A sway that draws into memory: a desktop itself, or the screen of another compositor. */
final class HeadlessSway {
  /** sway takes no name for its socket. This is the first that it tries. */
  static final String SOCKET = "wayland-1";

  private static final Map<String, String> NO_HARDWARE =
      Map.of(
          "WLR_BACKENDS", "headless",
          "WLR_HEADLESS_OUTPUTS", "1",
          "WLR_RENDERER", "pixman",
          "WLR_LIBINPUT_NO_DEVICES", "1");

  private final Path settings;
  private final Path commandSocket;

  HeadlessSway(Path folder) {
    settings = folder.resolve("sway.conf");
    commandSocket = folder.resolve("run/sway.sock");
  }

  Path commandSocket() {
    return commandSocket;
  }

  void writeFiles(Size size, int scale, String moreSettings) throws IOException {
    Files.writeString(
        settings,
        "output * mode --custom "
            + size
            + " scale "
            + scale
            + "\nswaybg_command -\nswaynag_command -\n"
            + moreSettings
            + "exec echo \"ready, with DISPLAY=$DISPLAY\"\n");
  }

  ProcessTree start(PrivateServers servers) {
    Map<String, String> variables = new HashMap<>(NO_HARDWARE);
    variables.put("SWAYSOCK", commandSocket.toString());
    // It refuses to start beside NVIDIA's driver, although it uses no graphics card here.
    return servers.runCompositor(
        variables, "sway", "sway", "--unsupported-gpu", "--config", settings.toString());
  }

  /** Waits until it takes clients, and returns its Xwayland's display, which may be empty. */
  String awaitReady(PrivateServers servers, ProcessTree sway) {
    try {
      return servers.awaitValue(sway, "The compositor, sway,", "ready, with DISPLAY=(.*)");
    } catch (NoDesktopException e) {
      if (sway.output().text().contains("Unable to drop root")) {
        throw new NoDesktopException(
            "This sway refuses to run as root. Run as another user, or install the package sway in"
                + " version 1.8 or later, as in Debian 13 and Ubuntu 24.04.");
      }
      throw e;
    }
  }
}
