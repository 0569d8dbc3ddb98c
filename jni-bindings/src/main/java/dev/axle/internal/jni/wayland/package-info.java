/** What the input drivers, windows and pixels of a Wayland session share. */
@NullMarked
package dev.axle.internal.jni.wayland;

import org.jspecify.annotations.NullMarked;
