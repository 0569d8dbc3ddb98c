/** Nodes for lists, tables and trees, and for their rows and cells. Not API. */
@NullMarked
package dev.axle.swing.internal.rows;

import org.jspecify.annotations.NullMarked;
