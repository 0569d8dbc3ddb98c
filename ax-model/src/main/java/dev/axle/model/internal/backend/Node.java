package dev.axle.model.internal.backend;

import dev.axle.model.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * A back end's handle for one element. Two handles for the same element are equal, {@code hashCode}
 * is cheap, and a handle never comes to mean another element.
 */
public interface Node {
  Backend backend();

  /** The role or title that the back end last saw, if it kept it: a closed window's, for one. */
  default @Nullable Object lastSeen(Attribute<?> attribute) {
    return null;
  }
}
