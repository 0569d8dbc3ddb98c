/** Presents descriptions through {@code javax.accessibility}. Not API. */
@NullMarked
package dev.axle.swing.internal.describe;

import org.jspecify.annotations.NullMarked;
