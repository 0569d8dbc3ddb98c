package dev.axle.swing.internal.component;

import dev.axle.model.Role;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.accessibility.AccessibleState;
import org.jspecify.annotations.Nullable;

/** Maps the roles of {@code javax.accessibility} to the model's roles. */
public final class AccessibleRoles {
  /** A component that paints itself, and does not say what it is. */
  public static final Role CANVAS = Role.custom("canvas");

  private static final Map<AccessibleRole, Role> KNOWN = known();

  private AccessibleRoles() {}

  public static Role of(AccessibleContext context) {
    AccessibleRole role = context.getAccessibleRole();
    if (role == AccessibleRole.TEXT) {
      return context.getAccessibleStateSet().contains(AccessibleState.MULTI_LINE)
          ? Role.TEXT_AREA
          : Role.TEXT_FIELD;
    }
    Role known = KNOWN.get(role);
    return known != null ? known : Role.custom(words(role));
  }

  public static String words(@Nullable AccessibleRole role) {
    return role == null ? "unknown" : role.toDisplayString(Locale.US);
  }

  private static Map<AccessibleRole, Role> known() {
    Map<AccessibleRole, Role> known = new HashMap<>();
    BiConsumer<Role, List<AccessibleRole>> add =
        (role, from) -> from.forEach(each -> known.put(each, role));
    add.accept(
        Role.GROUP,
        List.of(
            AccessibleRole.PANEL,
            AccessibleRole.FILLER,
            AccessibleRole.GROUP_BOX,
            AccessibleRole.ROOT_PANE,
            AccessibleRole.LAYERED_PANE,
            AccessibleRole.GLASS_PANE,
            AccessibleRole.VIEWPORT,
            AccessibleRole.SPLIT_PANE,
            AccessibleRole.DESKTOP_PANE,
            AccessibleRole.OPTION_PANE,
            AccessibleRole.ALERT,
            AccessibleRole.FILE_CHOOSER,
            AccessibleRole.COLOR_CHOOSER,
            AccessibleRole.FONT_CHOOSER,
            AccessibleRole.DIRECTORY_PANE,
            AccessibleRole.INTERNAL_FRAME,
            AccessibleRole.DESKTOP_ICON,
            AccessibleRole.FOOTER,
            AccessibleRole.HTML_CONTAINER));
    add.accept(
        CANVAS,
        List.of(
            AccessibleRole.CANVAS,
            AccessibleRole.SWING_COMPONENT,
            AccessibleRole.AWT_COMPONENT,
            AccessibleRole.UNKNOWN));
    add.accept(Role.STATIC_TEXT, List.of(AccessibleRole.LABEL, AccessibleRole.PARAGRAPH));
    add.accept(
        Role.PROGRESS_INDICATOR,
        List.of(AccessibleRole.PROGRESS_BAR, AccessibleRole.PROGRESS_MONITOR));
    add.accept(Role.TEXT_FIELD, List.of(AccessibleRole.EDITBAR, AccessibleRole.DATE_EDITOR));
    add.accept(Role.MENU_ITEM, List.of(AccessibleRole.MENU_ITEM, AccessibleRole.MENU));
    known.put(AccessibleRole.FRAME, Role.STANDARD_WINDOW);
    known.put(AccessibleRole.DIALOG, Role.DIALOG);
    known.put(AccessibleRole.WINDOW, Role.WINDOW);
    known.put(AccessibleRole.PUSH_BUTTON, Role.BUTTON);
    known.put(AccessibleRole.TOGGLE_BUTTON, Role.TOGGLE_BUTTON);
    known.put(AccessibleRole.CHECK_BOX, Role.CHECK_BOX);
    known.put(AccessibleRole.RADIO_BUTTON, Role.RADIO_BUTTON);
    known.put(AccessibleRole.PASSWORD_TEXT, Role.SECURE_TEXT_FIELD);
    known.put(AccessibleRole.COMBO_BOX, Role.POP_UP_BUTTON);
    known.put(AccessibleRole.SLIDER, Role.SLIDER);
    known.put(AccessibleRole.SPIN_BOX, Role.STEPPER);
    known.put(AccessibleRole.MENU_BAR, Role.MENU_BAR);
    known.put(AccessibleRole.POPUP_MENU, Role.MENU);
    known.put(AccessibleRole.LIST, Role.LIST);
    known.put(AccessibleRole.LIST_ITEM, Role.ROW);
    known.put(AccessibleRole.TABLE, Role.TABLE);
    known.put(AccessibleRole.TREE, Role.OUTLINE);
    known.put(AccessibleRole.COLUMN_HEADER, Role.SORT_BUTTON);
    known.put(AccessibleRole.ROW_HEADER, Role.CELL);
    known.put(AccessibleRole.PAGE_TAB_LIST, Role.TAB_GROUP);
    known.put(AccessibleRole.PAGE_TAB, Role.TAB);
    known.put(AccessibleRole.TOOL_BAR, Role.TOOLBAR);
    known.put(AccessibleRole.STATUS_BAR, Role.STATUS_BAR);
    known.put(AccessibleRole.TOOL_TIP, Role.TOOL_TIP);
    known.put(AccessibleRole.SCROLL_PANE, Role.SCROLL_AREA);
    known.put(AccessibleRole.SCROLL_BAR, Role.SCROLL_BAR);
    known.put(AccessibleRole.SEPARATOR, Role.SEPARATOR);
    known.put(AccessibleRole.ICON, Role.IMAGE);
    known.put(AccessibleRole.HYPERLINK, Role.LINK);
    known.put(AccessibleRole.HEADER, Role.HEADING);
    return Collections.unmodifiableMap(known);
  }
}
