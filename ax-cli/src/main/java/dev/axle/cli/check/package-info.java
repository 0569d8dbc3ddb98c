/** Finds what a machine lacks for automation. */
@NullMarked
package dev.axle.cli.check;

import org.jspecify.annotations.NullMarked;
