/** What all commands share: arguments, output, errors and exit codes. */
@NullMarked
package dev.axle.cli.support;

import org.jspecify.annotations.NullMarked;
