/** All that is odd about GTK 3 and GTK 4. */
@NullMarked
package dev.axle.internal.linux.toolkit.gtk;

import org.jspecify.annotations.NullMarked;
