/** Takes pictures through the desktop's Screenshot portal. */
@NullMarked
package dev.axle.internal.linux.wayland.portal;

import org.jspecify.annotations.NullMarked;
