/** Gives every toolkit's tree the same shape. */
@NullMarked
package dev.axle.internal.linux.tree.structure;

import org.jspecify.annotations.NullMarked;
