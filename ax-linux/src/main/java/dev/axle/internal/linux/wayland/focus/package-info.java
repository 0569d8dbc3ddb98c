/** Finds the application that gets a Wayland session's input, and waits for it to catch up. */
@NullMarked
package dev.axle.internal.linux.wayland.focus;

import org.jspecify.annotations.NullMarked;
