/** Turns what a person does into a script or a test. */
@NullMarked
package dev.axle.cli.record;

import org.jspecify.annotations.NullMarked;
