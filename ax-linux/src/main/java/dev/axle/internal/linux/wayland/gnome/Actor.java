package dev.axle.internal.linux.wayland.gnome;

import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.model.Rect;

/**
 * A window or pop-up as GNOME Shell draws it. The shell tells neither its process nor its title.
 *
 * @param buffer in the layout's coordinates, with the shadow
 * @param isVisible false if it is minimized or on another workspace
 */
record Actor(ObjectRef ref, Rect buffer, boolean isVisible, boolean isX11) {}
