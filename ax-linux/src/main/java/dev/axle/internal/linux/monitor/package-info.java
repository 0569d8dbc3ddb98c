/** Follows the input that one application receives. */
@NullMarked
package dev.axle.internal.linux.monitor;

import org.jspecify.annotations.NullMarked;
