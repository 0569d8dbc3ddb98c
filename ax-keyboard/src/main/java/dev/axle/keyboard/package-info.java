/** A keyboard that types any text on any layout. */
@NullMarked
package dev.axle.keyboard;

import org.jspecify.annotations.NullMarked;
