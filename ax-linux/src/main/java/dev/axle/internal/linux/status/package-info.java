/** The user's accessibility settings. Not API. */
@NullMarked
package dev.axle.internal.linux.status;

import org.jspecify.annotations.NullMarked;
