/** The mouse driver for this machine. Not API. */
@NullMarked
package dev.axle.mouse.internal;

import org.jspecify.annotations.NullMarked;
