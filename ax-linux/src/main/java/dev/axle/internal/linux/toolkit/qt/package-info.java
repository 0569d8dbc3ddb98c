/** All that is odd about Qt 5 and Qt 6. */
@NullMarked
package dev.axle.internal.linux.toolkit.qt;

import org.jspecify.annotations.NullMarked;
