/** Components as nodes. All of it runs on the event thread. Not API. */
@NullMarked
package dev.axle.swing.internal.tree;

import org.jspecify.annotations.NullMarked;
