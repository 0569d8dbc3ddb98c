/** An application's elements, and the interfaces that a toolkit's classes implement. */
@NullMarked
package dev.axle.internal.linux.tree.element;

import org.jspecify.annotations.NullMarked;
