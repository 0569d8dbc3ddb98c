package dev.axle.internal.linux.toolkit;

import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.model.Role;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The kinds of object that can have a role in a browser. Roles that Axle makes up, such as a row's,
 * or moves, such as a submenu's, must not be here.
 */
final class WebRoles {
  private static final Set<AtSpiRole> FIELDS =
      Set.of(
          AtSpiRole.TEXT,
          AtSpiRole.ENTRY,
          AtSpiRole.EDITBAR,
          AtSpiRole.PASSWORD_TEXT,
          AtSpiRole.TERMINAL);
  private static final Map<Role, Set<AtSpiRole>> KINDS =
      Map.of(
          Role.BUTTON,
          Set.of(
              AtSpiRole.PUSH_BUTTON,
              AtSpiRole.PUSH_BUTTON_MENU,
              AtSpiRole.TOGGLE_BUTTON,
              AtSpiRole.COLUMN_HEADER,
              AtSpiRole.TABLE_COLUMN_HEADER),
          Role.TEXT_FIELD,
          FIELDS,
          Role.TEXT_AREA,
          FIELDS,
          Role.RADIO_BUTTON,
          Set.of(AtSpiRole.RADIO_BUTTON),
          Role.SLIDER,
          Set.of(AtSpiRole.SLIDER, AtSpiRole.DIAL),
          Role.STEPPER,
          Set.of(AtSpiRole.SPIN_BUTTON),
          Role.TAB,
          Set.of(AtSpiRole.PAGE_TAB),
          Role.LINK,
          Set.of(AtSpiRole.LINK),
          Role.HEADING,
          Set.of(AtSpiRole.HEADING));

  private WebRoles() {}

  static Optional<Set<AtSpiRole>> kindsOf(Role role) {
    return Optional.ofNullable(KINDS.get(role)).or(() -> role.parent().flatMap(WebRoles::kindsOf));
  }
}
