/** Elements, the words that describe them, queries and snapshots. */
@NullMarked
package dev.axle.model;

import org.jspecify.annotations.NullMarked;
