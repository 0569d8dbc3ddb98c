/** Measures the shadow of a GTK 4 window on the screen, where nothing tells its width. */
@NullMarked
package dev.axle.internal.linux.toolkit.gtk.shadow;

import org.jspecify.annotations.NullMarked;
