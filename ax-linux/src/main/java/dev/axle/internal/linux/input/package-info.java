/** Real keys and clicks, aimed at an element. */
@NullMarked
package dev.axle.internal.linux.input;

import org.jspecify.annotations.NullMarked;
