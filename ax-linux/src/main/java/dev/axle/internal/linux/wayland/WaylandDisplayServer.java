package dev.axle.internal.linux.wayland;

import dev.axle.internal.jni.wayland.Compositor;
import dev.axle.internal.linux.display.DisplayServer;
import dev.axle.internal.linux.display.InputTap;
import dev.axle.internal.linux.wayland.gnome.GnomeWindows;
import dev.axle.internal.linux.wayland.kwin.KWinWindows;
import dev.axle.internal.linux.wayland.sway.SwaySeats;
import dev.axle.internal.linux.wayland.sway.SwayWindows;
import dev.axle.internal.linux.window.CompositorWindows;
import dev.axle.internal.linux.window.DisplayConnection;
import dev.axle.internal.linux.window.MissingAbility;
import dev.axle.keyboard.Keyboard;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A Wayland compositor. No protocol lists windows, so each kind is asked in its own way. */
public final class WaylandDisplayServer implements DisplayServer {
  private final Map<String, String> environment;
  private final Compositor compositor;
  private final Supplier<Keyboard> keyboard;
  private final Supplier<DisplayConnection> xwayland;

  /**
   * The compositor that programs with that environment would use. GNOME's windows are reached with
   * the session's keyboard, and those of X11 programs there through its X server.
   */
  public WaylandDisplayServer(
      Map<String, String> environment,
      Supplier<Keyboard> keyboard,
      Supplier<DisplayConnection> xwayland) {
    this.keyboard = keyboard;
    this.xwayland = xwayland;
    this.environment = Map.copyOf(environment);
    compositor = Compositor.of(environment);
  }

  @Override
  public String name() {
    return environment.getOrDefault("WAYLAND_DISPLAY", "Wayland");
  }

  @Override
  public boolean isSupported() {
    return compositor != Compositor.OTHER;
  }

  @Override
  public DisplayConnection connect() {
    return new WaylandConnection(environment, compositor, openWindows());
  }

  @Override
  public boolean needsKeyboard() {
    return compositor == Compositor.SWAY && !SwaySeats.haveKeyboard(environment);
  }

  @Override
  public Optional<InputTap> inputTap() {
    throw MissingAbility.of(compositor.title(), "record or monitor an application's input");
  }

  private Optional<CompositorWindows> openWindows() {
    return switch (compositor) {
      case SWAY -> Optional.of(new SwayWindows(environment, xwayland));

      case KWIN -> Optional.of(new KWinWindows(environment));

      case GNOME -> Optional.of(new GnomeWindows(environment, keyboard, xwayland));

      case OTHER -> Optional.empty();
    };
  }
}
