/** sway's windows, through its IPC socket. */
@NullMarked
package dev.axle.internal.linux.wayland.sway;

import org.jspecify.annotations.NullMarked;
