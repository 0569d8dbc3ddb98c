/** Closeable handles on the C core. No pointer leaves this package. */
@NullMarked
package dev.axle.internal.jni;

import org.jspecify.annotations.NullMarked;
