/** Top-level windows and the screen's pixels, over interfaces that a display server implements. */
@NullMarked
package dev.axle.internal.linux.window;

import org.jspecify.annotations.NullMarked;
