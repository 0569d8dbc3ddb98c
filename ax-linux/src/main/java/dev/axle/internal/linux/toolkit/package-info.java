/** One class for each toolkit, with all in which it differs from the specification. */
@NullMarked
package dev.axle.internal.linux.toolkit;

import org.jspecify.annotations.NullMarked;
