/** Compares and quotes names and text, and finds lines, characters and style runs. Not API. */
@NullMarked
package dev.axle.model.internal.text;

import org.jspecify.annotations.NullMarked;
