package dev.axle.model.internal.text;

/**
 * Lets Kotlin pass a {@code Regex} wherever an {@code Object} may be a {@code Pattern}. The DSL
 * cannot convert it, since a Java method always wins over an extension.
 */
public final class KotlinRegex {
  private KotlinRegex() {}

  /** The {@code Pattern} of a {@code Regex}; any other value as it is. */
  public static Object unwrap(Object value) {
    if (!value.getClass().getName().equals("kotlin.text.Regex")) {
      return value;
    }
    try {
      return value.getClass().getMethod("toPattern").invoke(value);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("Pass this Regex as a Pattern: " + value, e);
    }
  }
}
