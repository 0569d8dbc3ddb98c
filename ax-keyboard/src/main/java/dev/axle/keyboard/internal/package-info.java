/** The keyboard driver for this machine. Not API. */
@NullMarked
package dev.axle.keyboard.internal;

import org.jspecify.annotations.NullMarked;
