/** AT-SPI on the wire: connections, batched calls and raw events. It knows no toolkit. */
@NullMarked
package dev.axle.internal.linux.protocol;

import org.jspecify.annotations.NullMarked;
