package dev.axle.swing;

import dev.axle.model.Role;
import dev.axle.swing.internal.describe.TraitEffect;
import java.util.Locale;
import javax.accessibility.AccessibleRole;
import javax.accessibility.AccessibleState;
import org.jspecify.annotations.Nullable;

/**
 * What an element is or does. Traits combine; of several that give a role, the one that is declared
 * first here decides it, so an image that is a button is a button.
 */
@SuppressWarnings("ImmutableEnumChecker") // Roles never change, though no annotation says so.
public enum Trait {
  /** It does something when pressed. Without a handler, pressing clicks its activation point. */
  BUTTON(Role.BUTTON, AccessibleRole.PUSH_BUTTON),
  /** It leads somewhere when pressed, in the same way. */
  LINK(Role.LINK, AccessibleRole.HYPERLINK),
  /** A text field that searches or filters. */
  SEARCH_FIELD(Role.SEARCH_FIELD, AccessibleRole.TEXT),
  /** Its value goes up and down, as a slider's does. */
  ADJUSTABLE(Role.SLIDER, AccessibleRole.SLIDER),
  /** The heading of a section. */
  HEADER(Role.HEADING, AccessibleRole.HEADER),
  /** A picture. */
  IMAGE(Role.IMAGE, AccessibleRole.ICON),
  /** Text that cannot be changed. */
  STATIC_TEXT(Role.STATIC_TEXT, AccessibleRole.LABEL),
  /** It is the chosen one among its siblings. */
  SELECTED(null, null),
  /** It cannot be operated now, and its handlers are not called. */
  NOT_ENABLED(null, null),
  /** It changes too often for each change to be spoken, as a clock does. */
  UPDATES_FREQUENTLY(null, null);

  private final @Nullable Role role;
  private final @Nullable AccessibleRole platformRole;

  Trait(@Nullable Role role, @Nullable AccessibleRole platformRole) {
    this.role = role;
    this.platformRole = platformRole;
  }

  @SuppressWarnings("EnumOrdinal") // The order of declaration is the documented precedence.
  TraitEffect effect() {
    return new TraitEffect(
        ordinal(),
        name().toLowerCase(Locale.ROOT),
        role,
        platformRole,
        this == SELECTED ? AccessibleState.SELECTED : null,
        this == NOT_ENABLED ? AccessibleState.ENABLED : null);
  }
}
