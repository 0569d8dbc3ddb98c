package dev.axle.internal.linux.tree.content;

import static dev.axle.internal.linux.protocol.AtSpiRole.ACCELERATOR_LABEL;
import static dev.axle.internal.linux.protocol.AtSpiRole.ALERT;
import static dev.axle.internal.linux.protocol.AtSpiRole.ANIMATION;
import static dev.axle.internal.linux.protocol.AtSpiRole.APPLICATION;
import static dev.axle.internal.linux.protocol.AtSpiRole.ARROW;
import static dev.axle.internal.linux.protocol.AtSpiRole.ARTICLE;
import static dev.axle.internal.linux.protocol.AtSpiRole.CAPTION;
import static dev.axle.internal.linux.protocol.AtSpiRole.CHECK_BOX;
import static dev.axle.internal.linux.protocol.AtSpiRole.CHECK_MENU_ITEM;
import static dev.axle.internal.linux.protocol.AtSpiRole.COLOR_CHOOSER;
import static dev.axle.internal.linux.protocol.AtSpiRole.COLUMN_HEADER;
import static dev.axle.internal.linux.protocol.AtSpiRole.COMBO_BOX;
import static dev.axle.internal.linux.protocol.AtSpiRole.DESCRIPTION_LIST;
import static dev.axle.internal.linux.protocol.AtSpiRole.DESKTOP_ICON;
import static dev.axle.internal.linux.protocol.AtSpiRole.DIAL;
import static dev.axle.internal.linux.protocol.AtSpiRole.DIALOG;
import static dev.axle.internal.linux.protocol.AtSpiRole.DIRECTORY_PANE;
import static dev.axle.internal.linux.protocol.AtSpiRole.DOCUMENT_WEB;
import static dev.axle.internal.linux.protocol.AtSpiRole.EDITBAR;
import static dev.axle.internal.linux.protocol.AtSpiRole.EMBEDDED;
import static dev.axle.internal.linux.protocol.AtSpiRole.ENTRY;
import static dev.axle.internal.linux.protocol.AtSpiRole.EXTENDED;
import static dev.axle.internal.linux.protocol.AtSpiRole.FILE_CHOOSER;
import static dev.axle.internal.linux.protocol.AtSpiRole.FILLER;
import static dev.axle.internal.linux.protocol.AtSpiRole.FONT_CHOOSER;
import static dev.axle.internal.linux.protocol.AtSpiRole.FOOTER;
import static dev.axle.internal.linux.protocol.AtSpiRole.FORM;
import static dev.axle.internal.linux.protocol.AtSpiRole.FRAME;
import static dev.axle.internal.linux.protocol.AtSpiRole.GLASS_PANE;
import static dev.axle.internal.linux.protocol.AtSpiRole.GROUPING;
import static dev.axle.internal.linux.protocol.AtSpiRole.HEADER;
import static dev.axle.internal.linux.protocol.AtSpiRole.HEADING;
import static dev.axle.internal.linux.protocol.AtSpiRole.HTML_CONTAINER;
import static dev.axle.internal.linux.protocol.AtSpiRole.ICON;
import static dev.axle.internal.linux.protocol.AtSpiRole.IMAGE;
import static dev.axle.internal.linux.protocol.AtSpiRole.IMAGE_MAP;
import static dev.axle.internal.linux.protocol.AtSpiRole.INTERNAL_FRAME;
import static dev.axle.internal.linux.protocol.AtSpiRole.INVALID;
import static dev.axle.internal.linux.protocol.AtSpiRole.LABEL;
import static dev.axle.internal.linux.protocol.AtSpiRole.LANDMARK;
import static dev.axle.internal.linux.protocol.AtSpiRole.LAYERED_PANE;
import static dev.axle.internal.linux.protocol.AtSpiRole.LEVEL_BAR;
import static dev.axle.internal.linux.protocol.AtSpiRole.LINK;
import static dev.axle.internal.linux.protocol.AtSpiRole.LIST;
import static dev.axle.internal.linux.protocol.AtSpiRole.LIST_BOX;
import static dev.axle.internal.linux.protocol.AtSpiRole.LIST_ITEM;
import static dev.axle.internal.linux.protocol.AtSpiRole.MENU;
import static dev.axle.internal.linux.protocol.AtSpiRole.MENU_BAR;
import static dev.axle.internal.linux.protocol.AtSpiRole.MENU_ITEM;
import static dev.axle.internal.linux.protocol.AtSpiRole.OPTION_PANE;
import static dev.axle.internal.linux.protocol.AtSpiRole.PAGE;
import static dev.axle.internal.linux.protocol.AtSpiRole.PAGE_TAB;
import static dev.axle.internal.linux.protocol.AtSpiRole.PAGE_TAB_LIST;
import static dev.axle.internal.linux.protocol.AtSpiRole.PANEL;
import static dev.axle.internal.linux.protocol.AtSpiRole.PARAGRAPH;
import static dev.axle.internal.linux.protocol.AtSpiRole.PASSWORD_TEXT;
import static dev.axle.internal.linux.protocol.AtSpiRole.POPUP_MENU;
import static dev.axle.internal.linux.protocol.AtSpiRole.PROGRESS_BAR;
import static dev.axle.internal.linux.protocol.AtSpiRole.PUSH_BUTTON;
import static dev.axle.internal.linux.protocol.AtSpiRole.PUSH_BUTTON_MENU;
import static dev.axle.internal.linux.protocol.AtSpiRole.RADIO_BUTTON;
import static dev.axle.internal.linux.protocol.AtSpiRole.RADIO_MENU_ITEM;
import static dev.axle.internal.linux.protocol.AtSpiRole.REDUNDANT_OBJECT;
import static dev.axle.internal.linux.protocol.AtSpiRole.ROOT_PANE;
import static dev.axle.internal.linux.protocol.AtSpiRole.ROW_HEADER;
import static dev.axle.internal.linux.protocol.AtSpiRole.SCROLL_BAR;
import static dev.axle.internal.linux.protocol.AtSpiRole.SCROLL_PANE;
import static dev.axle.internal.linux.protocol.AtSpiRole.SECTION;
import static dev.axle.internal.linux.protocol.AtSpiRole.SEPARATOR;
import static dev.axle.internal.linux.protocol.AtSpiRole.SLIDER;
import static dev.axle.internal.linux.protocol.AtSpiRole.SPIN_BUTTON;
import static dev.axle.internal.linux.protocol.AtSpiRole.SPLIT_PANE;
import static dev.axle.internal.linux.protocol.AtSpiRole.STATIC;
import static dev.axle.internal.linux.protocol.AtSpiRole.STATUS_BAR;
import static dev.axle.internal.linux.protocol.AtSpiRole.SWITCH;
import static dev.axle.internal.linux.protocol.AtSpiRole.TABLE;
import static dev.axle.internal.linux.protocol.AtSpiRole.TABLE_CELL;
import static dev.axle.internal.linux.protocol.AtSpiRole.TABLE_COLUMN_HEADER;
import static dev.axle.internal.linux.protocol.AtSpiRole.TABLE_ROW;
import static dev.axle.internal.linux.protocol.AtSpiRole.TABLE_ROW_HEADER;
import static dev.axle.internal.linux.protocol.AtSpiRole.TEAROFF_MENU_ITEM;
import static dev.axle.internal.linux.protocol.AtSpiRole.TERMINAL;
import static dev.axle.internal.linux.protocol.AtSpiRole.TEXT;
import static dev.axle.internal.linux.protocol.AtSpiRole.TITLE_BAR;
import static dev.axle.internal.linux.protocol.AtSpiRole.TOGGLE_BUTTON;
import static dev.axle.internal.linux.protocol.AtSpiRole.TOOL_BAR;
import static dev.axle.internal.linux.protocol.AtSpiRole.TOOL_TIP;
import static dev.axle.internal.linux.protocol.AtSpiRole.TREE;
import static dev.axle.internal.linux.protocol.AtSpiRole.TREE_ITEM;
import static dev.axle.internal.linux.protocol.AtSpiRole.TREE_TABLE;
import static dev.axle.internal.linux.protocol.AtSpiRole.UNKNOWN;
import static dev.axle.internal.linux.protocol.AtSpiRole.VIEWPORT;
import static dev.axle.internal.linux.protocol.AtSpiRole.WINDOW;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Maps;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.protocol.AtSpiCall;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.Role;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Maps each AT-SPI role to one of Axle's. A toolkit's widget class corrects the result. */
public final class RoleMapper {
  private static final AtSpiCall<String> ROLE_NAME =
      AtSpiInterface.ACCESSIBLE.method("GetRoleName", DbusReader::nextString, "");

  private static final CharMatcher DOTS = CharMatcher.anyOf("•●◦■");
  private static final int MOST_DOTS_READ = 32;

  /** Chooses among {@code outcomes} by a widget's state or place. */
  private record Mapping(List<Role> outcomes, Function<Widget, Role> choice) {}

  private static final Map<AtSpiRole, Mapping> MAPPINGS = new EnumMap<>(AtSpiRole.class);

  static {
    always(Role.WINDOW, INTERNAL_FRAME);
    always(Role.DIALOG, DIALOG);
    always(Role.ALERT, ALERT);
    always(Role.BUTTON, PUSH_BUTTON, PUSH_BUTTON_MENU);
    always(Role.TOGGLE_BUTTON, TOGGLE_BUTTON);
    always(Role.SORT_BUTTON, COLUMN_HEADER, TABLE_COLUMN_HEADER);
    always(Role.SECURE_TEXT_FIELD, PASSWORD_TEXT);
    always(Role.TEXT_AREA, TERMINAL);
    always(Role.STATIC_TEXT, LABEL, ACCELERATOR_LABEL, STATIC, PARAGRAPH, CAPTION);
    always(Role.CHECK_BOX, CHECK_BOX, SWITCH);
    always(Role.RADIO_BUTTON, RADIO_BUTTON);
    always(Role.SLIDER, SLIDER, DIAL);
    always(Role.STEPPER, SPIN_BUTTON);
    always(Role.PROGRESS_INDICATOR, PROGRESS_BAR, LEVEL_BAR);
    always(Role.MENU_BAR, MENU_BAR);
    always(Role.MENU, POPUP_MENU);
    always(Role.CHECK_MENU_ITEM, CHECK_MENU_ITEM);
    always(Role.RADIO_MENU_ITEM, RADIO_MENU_ITEM);
    always(Role.LIST, LIST, LIST_BOX, DESCRIPTION_LIST);
    always(Role.TABLE, TABLE);
    always(Role.OUTLINE, TREE, TREE_TABLE);
    always(Role.ROW, LIST_ITEM, TREE_ITEM);
    always(Role.CELL, TABLE_CELL, ROW_HEADER, TABLE_ROW_HEADER);
    always(Role.TAB_GROUP, PAGE_TAB_LIST);
    always(Role.TAB, PAGE_TAB);
    always(Role.TOOLBAR, TOOL_BAR);
    always(Role.STATUS_BAR, STATUS_BAR);
    always(Role.TOOL_TIP, TOOL_TIP);
    always(Role.SCROLL_AREA, SCROLL_PANE);
    always(Role.SCROLL_BAR, SCROLL_BAR);
    always(Role.SEPARATOR, SEPARATOR);
    always(Role.IMAGE, IMAGE, ICON, ANIMATION, ARROW, IMAGE_MAP, DESKTOP_ICON);
    always(Role.LINK, LINK);
    always(Role.HEADING, HEADING);
    always(Role.WEB_AREA, DOCUMENT_WEB);
    always(Role.GROUP, INVALID, UNKNOWN, APPLICATION, FILLER, PANEL, GROUPING, SECTION, FORM);
    always(Role.GROUP, LANDMARK, ARTICLE, VIEWPORT, ROOT_PANE, GLASS_PANE, LAYERED_PANE);
    always(Role.GROUP, OPTION_PANE, SPLIT_PANE, DIRECTORY_PANE, HTML_CONTAINER, EMBEDDED);
    always(Role.GROUP, REDUNDANT_OBJECT, HEADER, FOOTER, PAGE, TITLE_BAR);

    either(RoleMapper::isTopLevel, Role.STANDARD_WINDOW, Role.GROUP, FRAME);
    either(RoleMapper::isTopLevel, Role.DIALOG, Role.GROUP, COLOR_CHOOSER, FONT_CHOOSER);
    either(RoleMapper::isTopLevel, Role.FILE_CHOOSER, Role.GROUP, FILE_CHOOSER);
    either(RoleMapper::holdsPopUp, Role.GROUP, Role.WINDOW, WINDOW);
    either(RoleMapper::isMultiLine, Role.TEXT_AREA, Role.TEXT_FIELD, TEXT, EDITBAR);
    put(
        new Mapping(
            List.of(Role.SECURE_TEXT_FIELD, Role.TEXT_AREA, Role.TEXT_FIELD), RoleMapper::ofEntry),
        ENTRY);
    either(RoleMapper::isEditableCombo, Role.COMBO_BOX, Role.POP_UP_BUTTON, COMBO_BOX);
    either(RoleMapper::isInBar, Role.MENU_BAR_ITEM, Role.MENU_ITEM, MENU_ITEM, TEAROFF_MENU_ITEM);
    either(RoleMapper::holdsHeaders, Role.GROUP, Role.ROW, TABLE_ROW);
    put(
        new Mapping(List.of(Role.MENU_BAR_ITEM, Role.MENU_ITEM, Role.MENU), RoleMapper::menuOrItem),
        MENU);
  }

  private RoleMapper() {}

  /** An AT-SPI role without a mapping becomes a custom role of the same name. */
  public static Role of(Widget widget) {
    RemoteObject raw = widget.raw;
    if (raw.ref().isRoot()) {
      return Role.APPLICATION;
    }
    AtSpiRole role = raw.role();
    Mapping mapping = MAPPINGS.get(role);
    if (mapping != null) {
      return mapping.choice().apply(widget);
    }
    return Role.custom(
        role == EXTENDED ? raw.ask(ROLE_NAME, "") : role.name().toLowerCase(Locale.ROOT));
  }

  /** The AT-SPI roles that {@link #of} can map to that role, or to a role that is a kind of it. */
  public static Set<AtSpiRole> sourcesOf(Role role) {
    return Set.copyOf(
        Maps.filterValues(
                MAPPINGS, mapping -> mapping.outcomes().stream().anyMatch(each -> each.isA(role)))
            .keySet());
  }

  private static void always(Role role, AtSpiRole... sources) {
    put(new Mapping(List.of(role), widget -> role), sources);
  }

  private static void either(
      Predicate<Widget> test, Role then, Role otherwise, AtSpiRole... sources) {
    put(
        new Mapping(List.of(then, otherwise), widget -> test.test(widget) ? then : otherwise),
        sources);
  }

  private static void put(Mapping mapping, AtSpiRole... sources) {
    for (AtSpiRole source : sources) {
      MAPPINGS.put(source, mapping);
    }
  }

  private static boolean isTopLevel(Widget widget) {
    return widget.rawContainerRole() == APPLICATION;
  }

  private static boolean isInBar(Widget item) {
    return item.rawContainerRole() == MENU_BAR;
  }

  private static boolean isMultiLine(Widget field) {
    return field.raw.is(AtSpiState.MULTI_LINE);
  }

  /** A page can have any field draw dots, by the style -webkit-text-security. */
  private static Role ofEntry(Widget entry) {
    int count = entry.raw.has(AtSpiInterface.TEXT) ? entry.raw.characterCount() : 0;
    String start =
        count < 2
            ? ""
            : entry.raw.ask(
                AtSpiInterface.TEXT.method(
                    "GetText", DbusReader::nextString, "ii", 0, Math.min(count, MOST_DOTS_READ)),
                "");
    if (!start.isEmpty() && DOTS.matchesAllOf(start)) {
      return Role.SECURE_TEXT_FIELD;
    }
    return isMultiLine(entry) ? Role.TEXT_AREA : Role.TEXT_FIELD;
  }

  /** ATK has one object for an item and its submenu. */
  private static Role menuOrItem(Widget widget) {
    return switch (widget.rawContainerRole()) {
      case MENU_BAR -> Role.MENU_BAR_ITEM;
      case MENU, POPUP_MENU -> Role.MENU_ITEM;
      default -> Role.MENU;
    };
  }

  private static boolean holdsPopUp(Widget window) {
    return Set.of(MENU, POPUP_MENU).contains(firstChildRole(window));
  }

  /** A row of column headers is no row of data, and toolkits with bare cells have none. */
  private static boolean holdsHeaders(Widget row) {
    return Set.of(COLUMN_HEADER, TABLE_COLUMN_HEADER).contains(firstChildRole(row));
  }

  private static AtSpiRole firstChildRole(Widget widget) {
    List<Widget> children = widget.ownChildren();
    return children.isEmpty() ? INVALID : children.get(0).raw.role();
  }

  private static boolean isEditableCombo(Widget combo) {
    return combo.raw.is(AtSpiState.EDITABLE) || ChoiceLists.fieldOf(combo) != null;
  }
}
