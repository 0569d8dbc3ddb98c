/** Takes pictures of a Wayland session's screen. */
@NullMarked
package dev.axle.internal.linux.wayland.capture;

import org.jspecify.annotations.NullMarked;
