/** What AT-SPI objects mean as elements, on a toolkit that follows the specification. */
@NullMarked
package dev.axle.internal.linux.tree;

import org.jspecify.annotations.NullMarked;
