/** Finds selectors for the elements of a snapshot. */
@NullMarked
package dev.axle.model.selector;

import org.jspecify.annotations.NullMarked;
