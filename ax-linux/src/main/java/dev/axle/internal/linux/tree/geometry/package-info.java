/** Where elements are on the screen: coordinates, scale, clipping and hit tests. */
@NullMarked
package dev.axle.internal.linux.tree.geometry;

import org.jspecify.annotations.NullMarked;
