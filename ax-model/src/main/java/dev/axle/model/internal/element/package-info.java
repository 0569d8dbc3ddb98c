/** Live elements, their notifications, and waiting for them to change. Not API. */
@NullMarked
package dev.axle.model.internal.element;

import org.jspecify.annotations.NullMarked;
