/** The interfaces behind {@code Keyboard} and {@code Mouse}, which each platform implements. */
@NullMarked
package dev.axle.model.internal.input;

import org.jspecify.annotations.NullMarked;
