/** Acting on elements, through AT-SPI where it can and else through real input. */
@NullMarked
package dev.axle.internal.linux.tree.action;

import org.jspecify.annotations.NullMarked;
