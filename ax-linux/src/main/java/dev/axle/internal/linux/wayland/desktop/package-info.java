/**
 * The compositors of private Wayland desktops: sway, KWin and GNOME Shell, all without a screen.
 */
@NullMarked
package dev.axle.internal.linux.wayland.desktop;

import org.jspecify.annotations.NullMarked;
