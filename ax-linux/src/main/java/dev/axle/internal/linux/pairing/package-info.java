/** Pairs an application's accessible windows with the display server's windows. */
@NullMarked
package dev.axle.internal.linux.pairing;

import org.jspecify.annotations.NullMarked;
