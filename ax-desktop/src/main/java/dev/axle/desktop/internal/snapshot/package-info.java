/** The text form of a snapshot that tests keep in files. Not API. */
@NullMarked
package dev.axle.desktop.internal.snapshot;

import org.jspecify.annotations.NullMarked;
