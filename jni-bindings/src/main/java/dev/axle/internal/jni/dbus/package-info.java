/** Pipelined D-Bus calls and signals, through libdbus in the C core. */
@NullMarked
package dev.axle.internal.jni.dbus;

import org.jspecify.annotations.NullMarked;
