/** The back end for Swing in this JVM: the way to the event thread and back. Not API. */
@NullMarked
package dev.axle.swing.internal.backend;

import org.jspecify.annotations.NullMarked;
