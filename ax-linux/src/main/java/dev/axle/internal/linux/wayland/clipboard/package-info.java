/** Reads and sets the clipboard of a Wayland session, with all its types. */
@NullMarked
package dev.axle.internal.linux.wayland.clipboard;

import org.jspecify.annotations.NullMarked;
