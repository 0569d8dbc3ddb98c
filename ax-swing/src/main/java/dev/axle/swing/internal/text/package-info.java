/** Supplies a component's text, its geometry and its styles. Not API. */
@NullMarked
package dev.axle.swing.internal.text;

import org.jspecify.annotations.NullMarked;
