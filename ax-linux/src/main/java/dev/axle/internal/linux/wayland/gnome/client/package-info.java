/**
 * What the applications under GNOME Shell say about their own windows, and the shadows they draw.
 */
@NullMarked
package dev.axle.internal.linux.wayland.gnome.client;

import org.jspecify.annotations.NullMarked;
