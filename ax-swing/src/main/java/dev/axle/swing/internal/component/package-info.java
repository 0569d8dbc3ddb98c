/** Reads plain Swing components: their hierarchy, geometry, labels and roles. Not API. */
@NullMarked
package dev.axle.swing.internal.component;

import org.jspecify.annotations.NullMarked;
