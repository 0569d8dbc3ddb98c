/** The interfaces that a display server implements: a running one, and one to start in private. */
@NullMarked
package dev.axle.internal.linux.display;

import org.jspecify.annotations.NullMarked;
