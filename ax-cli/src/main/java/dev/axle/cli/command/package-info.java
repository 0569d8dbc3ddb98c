/** The commands that fit in one file each. */
@NullMarked
package dev.axle.cli.command;

import org.jspecify.annotations.NullMarked;
