package dev.axle.swing.internal.describe;

import dev.axle.model.Role;
import javax.accessibility.AccessibleRole;
import javax.accessibility.AccessibleState;
import org.jspecify.annotations.Nullable;

/**
 * What one trait does to an element.
 *
 * @param rank of two traits that give a role, the lower rank wins
 * @param platformRole the nearest that {@code javax.accessibility} has
 */
public record TraitEffect(
    int rank,
    String name,
    @Nullable Role role,
    @Nullable AccessibleRole platformRole,
    @Nullable AccessibleState adds,
    @Nullable AccessibleState removes) {}
