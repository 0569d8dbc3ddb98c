/** The desktop that Axle works on: the user's own, or a private one that it starts. */
@NullMarked
package dev.axle.internal.linux.session;

import org.jspecify.annotations.NullMarked;
