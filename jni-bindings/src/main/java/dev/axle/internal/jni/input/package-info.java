/** The keyboard, the mouse and the key grammar of the C core. */
@NullMarked
package dev.axle.internal.jni.input;

import org.jspecify.annotations.NullMarked;
