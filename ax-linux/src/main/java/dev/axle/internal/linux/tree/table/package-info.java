/** Tables, lists and trees: their rows, columns and cells. */
@NullMarked
package dev.axle.internal.linux.tree.table;

import org.jspecify.annotations.NullMarked;
