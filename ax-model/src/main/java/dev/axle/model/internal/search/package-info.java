/** Batched reading of trees: search, its explanations, and snapshots. Not API. */
@NullMarked
package dev.axle.model.internal.search;

import org.jspecify.annotations.NullMarked;
