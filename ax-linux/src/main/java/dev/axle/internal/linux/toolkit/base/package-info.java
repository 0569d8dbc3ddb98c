/** What a toolkit's classes extend: the behaviour that the AT-SPI specification describes. */
@NullMarked
package dev.axle.internal.linux.toolkit.base;

import org.jspecify.annotations.NullMarked;
