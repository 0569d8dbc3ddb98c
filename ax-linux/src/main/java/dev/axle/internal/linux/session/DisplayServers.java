package dev.axle.internal.linux.session;

import dev.axle.internal.jni.DisplayProtocol;
import dev.axle.internal.linux.display.DisplayServer;
import dev.axle.internal.linux.display.InputTap;
import dev.axle.internal.linux.display.PrivateDisplay;
import dev.axle.internal.linux.wayland.WaylandDisplayServer;
import dev.axle.internal.linux.wayland.desktop.GnomePrivateDisplay;
import dev.axle.internal.linux.wayland.desktop.KWinPrivateDisplay;
import dev.axle.internal.linux.wayland.desktop.SwayPrivateDisplay;
import dev.axle.internal.linux.window.DisplayConnection;
import dev.axle.internal.linux.x11.X11DisplayServer;
import dev.axle.internal.linux.x11.X11PrivateDisplay;
import dev.axle.keyboard.Keyboard;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.platform.PrivateDesktopRequest;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Chooses the display server for a desktop. No other class names an implementation. */
final class DisplayServers {
  private DisplayServers() {}

  /** The server that programs with that environment would use. */
  static DisplayServer of(Map<String, String> environment, Supplier<Keyboard> keyboard) {
    return switch (DisplayProtocol.of(environment)) {
      case X11 -> new X11DisplayServer(environment);
      case WAYLAND ->
          new WaylandDisplayServer(
              environment, keyboard, () -> new X11DisplayServer(environment).connect());
      case NONE -> new UnsupportedServer("none", () -> DisplayProtocol.noDisplay(Failures::create));
    };
  }

  /** The server to start for a private desktop that has those files. */
  static PrivateDisplay forPrivateDesktop(PrivateDesktopRequest request, PrivateFiles files) {
    return switch (request.session()) {
      case X11 -> new X11PrivateDisplay(request, files.id(), files.root());
      case SWAY -> new SwayPrivateDisplay(request, files.root());
      case KWIN -> new KWinPrivateDisplay(request, files.root());
      case GNOME -> new GnomePrivateDisplay(request, files.root());
    };
  }

  /** Stands for a display that Axle cannot drive. The accessibility tree works without one. */
  private record UnsupportedServer(String name, Supplier<RuntimeException> reason)
      implements DisplayServer {
    @Override
    public boolean isSupported() {
      return false;
    }

    @Override
    public DisplayConnection connect() {
      throw reason.get();
    }

    @Override
    public Optional<InputTap> inputTap() {
      throw reason.get();
    }
  }
}
