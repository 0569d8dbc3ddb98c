/** How names and text are compared and quoted. Not API. */
@NullMarked
package dev.axle.model.internal.text;

import org.jspecify.annotations.NullMarked;
