package dev.axle.model;

import dev.axle.model.internal.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * A word of Axle's vocabulary. Wherever a name is parsed, {@code main_window}, {@code mainWindow},
 * {@code Main Window} and {@code AXMainWindow} are the same, and an {@code Is} prefix or a final
 * {@code ?} is optional.
 */
public abstract sealed class Term
    permits Role, Attribute, ParameterizedAttribute, Action, NotificationKind {
  private final String name;
  private final String key;
  private final String description;

  Term(String name, String description) {
    this(name, Names.key(name), description);
  }

  Term(String name, String key, String description) {
    this.name = name;
    this.key = key.isEmpty() ? name : key;
    this.description = description;
  }

  /** The name: snake_case for Axle's own terms. */
  public final String name() {
    return name;
  }

  /** What it means, for people to read. */
  public final String description() {
    return description;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Term term && getClass() == term.getClass() && key.equals(term.key));
  }

  @Override
  public final int hashCode() {
    return key.hashCode();
  }

  @Override
  public final String toString() {
    return name;
  }
}
