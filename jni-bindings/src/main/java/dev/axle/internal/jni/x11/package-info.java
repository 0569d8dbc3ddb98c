/** An X server's windows, pixels and input events, through the C core. */
@NullMarked
package dev.axle.internal.jni.x11;

import org.jspecify.annotations.NullMarked;
