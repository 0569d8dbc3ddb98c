package dev.axle.internal.linux.x11;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import com.google.common.io.Resources;
import dev.axle.internal.linux.display.PrivateDisplay;
import dev.axle.internal.linux.display.PrivateServers;
import dev.axle.internal.linux.process.ProcessTree;
import dev.axle.model.internal.platform.PrivateDesktopRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.List;
import java.util.Map;

/** Runs Xvfb and the openbox window manager, behind a cookie that only the owner can read. */
public final class X11PrivateDisplay implements PrivateDisplay {
  private static final String XVFB_LAYOUT = "us";
  private static final int ANY_ADDRESS = 0xffff;

  private final PrivateDesktopRequest request;
  private final int display;
  private final Path authority;
  private final Path windowManagerSettings;

  /** Takes the desktop's random id and its folder. */
  public X11PrivateDisplay(PrivateDesktopRequest request, int id, Path folder) {
    this.request = request;
    // Left to choose, Xvfb would take over the number of a display that a container only sees as
    // a socket file, and would give an ended desktop's number to the next one.
    display = 1000 + id % 30_000;
    authority = folder.resolve("run/Xauthority");
    windowManagerSettings = folder.resolve("openbox.xml");
  }

  @Override
  public Map<String, String> variables() {
    return Map.of(
        "XDG_SESSION_TYPE", "x11", "DISPLAY", ":" + display, "XAUTHORITY", authority.toString());
  }

  // A killed X server leaves its socket.
  @Override
  public List<Path> filesOutside() {
    return List.of(Path.of("/tmp/.X11-unix/X" + display));
  }

  @Override
  public void writeFiles() throws IOException {
    Files.write(authority, newCookie());
    Files.write(
        windowManagerSettings,
        Resources.toByteArray(Resources.getResource(X11PrivateDisplay.class, "openbox.xml")));
  }

  @Override
  public void start(PrivateServers servers) {
    ProcessTree server = startXServer(servers);
    ProcessTree bus = servers.startSessionBus();
    servers.awaitLine(server, "The X server, Xvfb,", Integer.toString(display));
    // Before the window manager runs, since a change of keymap keeps it busy.
    if (!request.layout().equals(XVFB_LAYOUT)) {
      setLayout(servers, request.layout());
    }
    ProcessTree windowManager =
        servers.run(
            "openbox",
            "openbox",
            "--sm-disable",
            "--config-file",
            windowManagerSettings.toString(),
            "--startup",
            "echo managing");
    servers.startAccessibilityBus(bus);
    servers.awaitLine(windowManager, "The window manager, openbox,", "managing");
  }

  private ProcessTree startXServer(PrivateServers servers) {
    servers.require("xkbcomp", "x11-xkb-utils");
    return servers.run(
        "Xvfb",
        "xvfb",
        ":" + display,
        "-displayfd",
        "1",
        "-screen",
        "0",
        request.size() + "x24",
        "-dpi",
        "96",
        "-auth",
        authority.toString(),
        "-nolisten",
        "tcp",
        "-noreset",
        "-s",
        "0");
  }

  private static void setLayout(PrivateServers servers, String layout) {
    if (!servers.succeeds(
        servers.run("setxkbmap", "x11-xkb-utils", "-layout", layout), "setxkbmap")) {
      throw PrivateDisplay.unknownLayout(layout);
    }
  }

  /** An X authority entry: the address family, then the address, display, scheme and secret. */
  private byte[] newCookie() {
    byte[] secret = new byte[16];
    new SecureRandom().nextBytes(secret);
    ByteArrayDataOutput entry = ByteStreams.newDataOutput();
    entry.writeShort(ANY_ADDRESS);
    byte[] number = Integer.toString(display).getBytes(US_ASCII);
    byte[] scheme = "MIT-MAGIC-COOKIE-1".getBytes(US_ASCII);
    for (byte[] field : List.of(new byte[0], number, scheme, secret)) {
      entry.writeShort(field.length);
      entry.write(field);
    }
    return entry.toByteArray();
  }
}
