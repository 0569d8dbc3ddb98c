/** Steps, what must be kept out of them, and the trace page. Not API. */
@NullMarked
package dev.axle.desktop.internal.trace;

import org.jspecify.annotations.NullMarked;
