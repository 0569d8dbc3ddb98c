/** Snapshots as pictures. */
@NullMarked
package dev.axle.model.graph;

import org.jspecify.annotations.NullMarked;
