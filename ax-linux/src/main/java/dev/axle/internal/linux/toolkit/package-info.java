/** The list of toolkits. Each has a package below this one, with all that is odd about it. */
@NullMarked
package dev.axle.internal.linux.toolkit;

import org.jspecify.annotations.NullMarked;
