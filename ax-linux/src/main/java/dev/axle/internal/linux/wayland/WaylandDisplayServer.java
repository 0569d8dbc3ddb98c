package dev.axle.internal.linux.wayland;

import dev.axle.internal.jni.wayland.Compositor;
import dev.axle.internal.linux.display.DisplayServer;
import dev.axle.internal.linux.display.InputTap;
import dev.axle.internal.linux.wayland.kwin.KWinWindows;
import dev.axle.internal.linux.wayland.sway.SwayWindows;
import dev.axle.internal.linux.window.CompositorWindows;
import dev.axle.internal.linux.window.DisplayConnection;
import dev.axle.internal.linux.window.MissingAbility;
import java.util.Map;
import java.util.Optional;

/** A Wayland compositor. No protocol lists windows, so each kind is asked in its own way. */
public final class WaylandDisplayServer implements DisplayServer {
  private final Map<String, String> environment;
  private final Compositor compositor;

  /** The compositor that programs with that environment would use. */
  public WaylandDisplayServer(Map<String, String> environment) {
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
  public Optional<InputTap> inputTap() {
    throw MissingAbility.of(compositor.title(), "record or monitor an application's input");
  }

  private Optional<CompositorWindows> openWindows() {
    return switch (compositor) {
      case SWAY -> Optional.of(new SwayWindows(environment));

      case KWIN -> Optional.of(new KWinWindows(environment));

      case GNOME -> Optional.empty();

      case OTHER -> Optional.empty();
    };
  }
}
