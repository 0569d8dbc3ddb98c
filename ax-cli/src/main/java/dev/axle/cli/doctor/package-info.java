/** The command that audits an application's accessibility. */
@NullMarked
package dev.axle.cli.doctor;

import org.jspecify.annotations.NullMarked;
