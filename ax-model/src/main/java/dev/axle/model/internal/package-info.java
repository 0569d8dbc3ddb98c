/** Small helpers that all of Axle's modules share. Not API. */
@NullMarked
package dev.axle.model.internal;

import org.jspecify.annotations.NullMarked;
