package dev.axle.internal.linux.wayland.gnome;

import dev.axle.internal.linux.wayland.gnome.client.AppWindow;
import dev.axle.internal.linux.wayland.gnome.client.Decoration;
import java.util.Optional;

/**
 * An application's window, and the actor that draws it.
 *
 * @param isCertain false if another actor may be the one
 * @param decoration empty if it is not known where in the actor the window lies
 */
record Pair(AppWindow window, Actor actor, boolean isCertain, Optional<Decoration> decoration) {
  boolean isPlaced() {
    return isCertain && decoration.isPresent();
  }
}
