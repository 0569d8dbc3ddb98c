/** The interfaces that an operating system implements for a whole desktop, and their values. */
@NullMarked
package dev.axle.model.internal.platform;

import org.jspecify.annotations.NullMarked;
