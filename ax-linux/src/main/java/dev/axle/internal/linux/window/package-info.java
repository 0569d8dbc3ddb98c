/** Top-level windows and the screen's pixels, through X11. */
@NullMarked
package dev.axle.internal.linux.window;

import org.jspecify.annotations.NullMarked;
