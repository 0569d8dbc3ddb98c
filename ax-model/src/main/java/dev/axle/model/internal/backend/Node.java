package dev.axle.model.internal.backend;

import dev.axle.model.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * A back end's name for one object. Nodes of the same object are equal, {@code hashCode} is cheap,
 * and a node never comes to mean another object.
 */
public interface Node {
  Backend backend();

  /** The role or title that the back end last saw, if it kept it: a closed window's, for one. */
  default @Nullable Object lastSeen(Attribute<?> attribute) {
    return null;
  }
}
