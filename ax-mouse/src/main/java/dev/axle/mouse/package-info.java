/** A mouse that moves, clicks, scrolls and drags. */
@NullMarked
package dev.axle.mouse;

import org.jspecify.annotations.NullMarked;
