/** Gets leave to send input on GNOME and KDE, through the portal or from the compositor itself. */
@NullMarked
package dev.axle.internal.jni.remote;

import org.jspecify.annotations.NullMarked;
