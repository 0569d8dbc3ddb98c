/** The entry point of {@code ax}, and its list of commands. */
@NullMarked
package dev.axle.cli;

import org.jspecify.annotations.NullMarked;
