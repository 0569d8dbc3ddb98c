/** What a back end implements. Not API. */
@NullMarked
package dev.axle.model.internal.backend;

import org.jspecify.annotations.NullMarked;
