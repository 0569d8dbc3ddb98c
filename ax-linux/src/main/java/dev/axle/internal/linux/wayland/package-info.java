/** The Wayland display server. Each compositor's own interfaces are in a package below. */
@NullMarked
package dev.axle.internal.linux.wayland;

import org.jspecify.annotations.NullMarked;
