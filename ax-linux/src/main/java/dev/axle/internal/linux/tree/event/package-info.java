/** Maps AT-SPI's events to notifications. */
@NullMarked
package dev.axle.internal.linux.tree.event;

import org.jspecify.annotations.NullMarked;
