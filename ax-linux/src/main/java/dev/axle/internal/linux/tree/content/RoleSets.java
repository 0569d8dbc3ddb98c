package dev.axle.internal.linux.tree.content;

import dev.axle.model.Role;
import java.util.Set;

/** The groups of roles that are read and driven alike. */
public final class RoleSets {
  public static final Set<Role> NUMERIC =
      Set.of(Role.SLIDER, Role.STEPPER, Role.PROGRESS_INDICATOR, Role.SCROLL_BAR);

  public static final Set<Role> FIELDS = Set.of(Role.TEXT_FIELD, Role.TEXT_AREA, Role.COMBO_BOX);

  public static final Set<Role> POP_UPS = Set.of(Role.POP_UP_BUTTON, Role.COMBO_BOX);

  static final Set<Role> ITEM_HOLDERS = Set.of(Role.GROUP, Role.MENU, Role.LIST, Role.SCROLL_AREA);

  private RoleSets() {}
}
