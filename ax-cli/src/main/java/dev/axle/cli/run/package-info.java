/** The script runner. A cached script runs without loading the compiler. */
@NullMarked
package dev.axle.cli.run;

import org.jspecify.annotations.NullMarked;
