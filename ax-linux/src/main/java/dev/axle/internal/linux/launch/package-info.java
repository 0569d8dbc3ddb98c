/** Launches applications, and activates, hides and ends them. */
@NullMarked
package dev.axle.internal.linux.launch;

import org.jspecify.annotations.NullMarked;
