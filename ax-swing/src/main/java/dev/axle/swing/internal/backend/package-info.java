/** The back end for Swing in this JVM. It passes calls to the event thread. Not API. */
@NullMarked
package dev.axle.swing.internal.backend;

import org.jspecify.annotations.NullMarked;
