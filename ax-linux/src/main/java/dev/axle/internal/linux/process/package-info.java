/** Starts programs so that they, and all that they start, can be found and ended. */
@NullMarked
package dev.axle.internal.linux.process;

import org.jspecify.annotations.NullMarked;
