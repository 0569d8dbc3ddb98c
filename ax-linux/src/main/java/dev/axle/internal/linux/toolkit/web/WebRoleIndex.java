package dev.axle.internal.linux.toolkit.web;

import dev.axle.internal.linux.protocol.CollectionQueries;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.tree.content.RoleMapper;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.model.Role;
import java.util.List;
import java.util.Optional;

/** Asks a browser for the objects of a role, which spares a search most of a large page. */
final class WebRoleIndex {
  /**
   * The roles that can be asked for. A role must not be here if its elements can be synthetic, as
   * rows are, or can be moved in the tree, as submenus are.
   */
  private static final List<Role> INDEXED =
      List.of(
          Role.BUTTON,
          Role.TEXT_FIELD,
          Role.TEXT_AREA,
          Role.RADIO_BUTTON,
          Role.SLIDER,
          Role.STEPPER,
          Role.TAB,
          Role.LINK,
          Role.HEADING);

  private WebRoleIndex() {}

  static Optional<List<ObjectRef>> candidates(AppView view, Role role) {
    // The whole family is asked for, since a browser may refine a role, as it does a search field.
    return INDEXED.stream()
        .filter(role::isA)
        .findFirst()
        .flatMap(family -> CollectionQueries.withRoles(view.scope(), RoleMapper.sourcesOf(family)));
  }
}
