/** X11's windows, capture, overlay, input tap and private display. */
@NullMarked
package dev.axle.internal.linux.x11;

import org.jspecify.annotations.NullMarked;
