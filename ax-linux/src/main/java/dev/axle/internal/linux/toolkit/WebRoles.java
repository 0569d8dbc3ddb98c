package dev.axle.internal.linux.toolkit;

import dev.axle.internal.linux.protocol.Kind;
import dev.axle.model.Role;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The kinds of object that can have a role in a browser. Roles that Axle makes up, such as a row's,
 * or moves, such as a submenu's, must not be here.
 */
final class WebRoles {
  private static final Set<Kind> FIELDS =
      Set.of(Kind.TEXT, Kind.ENTRY, Kind.EDITBAR, Kind.PASSWORD_TEXT, Kind.TERMINAL);
  private static final Map<Role, Set<Kind>> KINDS =
      Map.of(
          Role.BUTTON,
          Set.of(
              Kind.PUSH_BUTTON,
              Kind.PUSH_BUTTON_MENU,
              Kind.TOGGLE_BUTTON,
              Kind.COLUMN_HEADER,
              Kind.TABLE_COLUMN_HEADER),
          Role.TEXT_FIELD,
          FIELDS,
          Role.TEXT_AREA,
          FIELDS,
          Role.RADIO_BUTTON,
          Set.of(Kind.RADIO_BUTTON),
          Role.SLIDER,
          Set.of(Kind.SLIDER, Kind.DIAL),
          Role.STEPPER,
          Set.of(Kind.SPIN_BUTTON),
          Role.TAB,
          Set.of(Kind.PAGE_TAB),
          Role.LINK,
          Set.of(Kind.LINK),
          Role.HEADING,
          Set.of(Kind.HEADING));

  private WebRoles() {}

  static Optional<Set<Kind>> kindsOf(Role role) {
    return Optional.ofNullable(KINDS.get(role)).or(() -> role.parent().flatMap(WebRoles::kindsOf));
  }
}
