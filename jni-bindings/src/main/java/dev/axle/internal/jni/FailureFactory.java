package dev.axle.internal.jni;

/** Makes the public exception for a native failure; those types live in a module above this one. */
@FunctionalInterface
public interface FailureFactory {
  /**
   * Returns the exception to throw.
   *
   * @param kind an {@code axle_error_kind} without its prefix, such as {@code NO_DESKTOP}
   * @param position where a syntax error is, otherwise -1
   */
  RuntimeException create(String kind, String message, int position);
}
