package dev.axle.model.internal.backend;

import java.util.List;

/**
 * The children of one node.
 *
 * @param partial whether it has over {@link #MOST_LISTED}, so that only those on screen are here
 */
public record ChildList(List<? extends Node> nodes, boolean partial) {
  public static final int MOST_LISTED = 10_000;
  public static final ChildList NONE = new ChildList(List.of(), false);
}
