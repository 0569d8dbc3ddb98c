package dev.axle.internal.linux.wayland.desktop;

import dev.axle.internal.linux.display.PrivateDisplay;
import dev.axle.model.internal.platform.PrivateDesktopRequest;
import java.nio.file.Path;
import java.util.Optional;

/** Chooses the compositor of a private desktop. */
public final class WaylandDesktops {
  private WaylandDesktops() {}

  /** The compositor to start in the desktop's folder. Empty if the request is for none. */
  public static Optional<PrivateDisplay> of(PrivateDesktopRequest request, Path folder) {
    return switch (request.session()) {
      case X11 -> Optional.empty();
      case SWAY -> Optional.of(new SwayPrivateDisplay(request, folder));
      case KWIN -> Optional.of(new KWinPrivateDisplay(request, folder));
      case GNOME -> Optional.of(new GnomePrivateDisplay(request, folder));
    };
  }
}
