/** A browser of elements in plain lines of text, made to be heard as well as read. */
@NullMarked
package dev.axle.cli.console;

import org.jspecify.annotations.NullMarked;
