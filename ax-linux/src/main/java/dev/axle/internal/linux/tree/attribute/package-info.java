/** Reads the model's attributes from elements. */
@NullMarked
package dev.axle.internal.linux.tree.attribute;

import org.jspecify.annotations.NullMarked;
