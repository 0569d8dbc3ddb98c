/** An application at one moment, with the place and the selector of each element. */
@NullMarked
package dev.axle.cli.snapshot;

import org.jspecify.annotations.NullMarked;
