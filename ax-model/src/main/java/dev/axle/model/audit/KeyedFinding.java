package dev.axle.model.audit;

import dev.axle.model.Finding;

/**
 * A finding, and how a baseline knows it again.
 *
 * @param place the element and its named ancestors, without positions: a new neighbour changes a
 *     selector such as {@code button:nth(3)}, but not this
 */
record KeyedFinding(Finding finding, String place) {}
