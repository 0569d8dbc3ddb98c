/** All that is odd about Swing, as its bridge shows it on the accessibility bus. */
@NullMarked
package dev.axle.internal.linux.toolkit.swing;

import org.jspecify.annotations.NullMarked;
