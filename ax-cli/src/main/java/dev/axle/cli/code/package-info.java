/** Selectors and text as Kotlin and Java source. */
@NullMarked
package dev.axle.cli.code;

import org.jspecify.annotations.NullMarked;
