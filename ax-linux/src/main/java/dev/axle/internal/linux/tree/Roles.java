package dev.axle.internal.linux.tree;

import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.protocol.AtSpiCall;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.model.Role;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Gives each of AT-SPI's roles one of Axle's. */
final class Roles {
  private static final AtSpiCall<String> ROLE_NAME =
      AtSpiInterface.ACCESSIBLE.method("GetRoleName", DbusReader::nextString, "");

  private Roles() {}

  static Role of(Widget widget) {
    RemoteObject raw = widget.raw;
    if (raw.ref().isRoot()) {
      return Role.APPLICATION;
    }
    return switch (raw.kind()) {
      case FRAME ->
          widget.containerKind() == AtSpiRole.APPLICATION ? Role.STANDARD_WINDOW : Role.GROUP;
      case WINDOW -> holdsPopUp(widget) ? Role.GROUP : Role.WINDOW;
      case INTERNAL_FRAME -> Role.WINDOW;
      case DIALOG -> Role.DIALOG;
      case COLOR_CHOOSER, FONT_CHOOSER -> ifTopLevel(widget, Role.DIALOG);
      case FILE_CHOOSER -> ifTopLevel(widget, Role.FILE_CHOOSER);
      case ALERT -> Role.ALERT;
      case PUSH_BUTTON, PUSH_BUTTON_MENU -> Role.BUTTON;
      case TOGGLE_BUTTON -> Role.TOGGLE_BUTTON;
      case COLUMN_HEADER, TABLE_COLUMN_HEADER -> Role.SORT_BUTTON;
      case TEXT, ENTRY, EDITBAR -> raw.is(AtSpiState.MULTI_LINE) ? Role.TEXT_AREA : Role.TEXT_FIELD;
      case PASSWORD_TEXT -> Role.SECURE_TEXT_FIELD;
      case TERMINAL -> Role.TEXT_AREA;
      case LABEL, ACCELERATOR_LABEL, STATIC, PARAGRAPH, CAPTION -> Role.STATIC_TEXT;
      case CHECK_BOX, SWITCH -> Role.CHECK_BOX;
      case RADIO_BUTTON -> Role.RADIO_BUTTON;
      case COMBO_BOX -> isEditableCombo(widget) ? Role.COMBO_BOX : Role.POP_UP_BUTTON;
      case SLIDER, DIAL -> Role.SLIDER;
      case SPIN_BUTTON -> Role.STEPPER;
      case PROGRESS_BAR, LEVEL_BAR -> Role.PROGRESS_INDICATOR;
      case MENU_BAR -> Role.MENU_BAR;
      case POPUP_MENU -> Role.MENU;
      case MENU -> menuOrItem(widget);
      case MENU_ITEM, TEAROFF_MENU_ITEM ->
          widget.containerKind() == AtSpiRole.MENU_BAR ? Role.MENU_BAR_ITEM : Role.MENU_ITEM;
      case CHECK_MENU_ITEM -> Role.CHECK_MENU_ITEM;
      case RADIO_MENU_ITEM -> Role.RADIO_MENU_ITEM;
      case LIST, LIST_BOX, DESCRIPTION_LIST -> Role.LIST;
      case TABLE -> Role.TABLE;
      case TREE, TREE_TABLE -> Role.OUTLINE;
      case TABLE_ROW -> holdsHeaders(widget) ? Role.GROUP : Role.ROW;
      case LIST_ITEM, TREE_ITEM -> Role.ROW;
      case TABLE_CELL, ROW_HEADER, TABLE_ROW_HEADER -> Role.CELL;
      case PAGE_TAB_LIST -> Role.TAB_GROUP;
      case PAGE_TAB -> Role.TAB;
      case TOOL_BAR -> Role.TOOLBAR;
      case STATUS_BAR -> Role.STATUS_BAR;
      case TOOL_TIP -> Role.TOOL_TIP;
      case SCROLL_PANE -> Role.SCROLL_AREA;
      case SCROLL_BAR -> Role.SCROLL_BAR;
      case SEPARATOR -> Role.SEPARATOR;
      case IMAGE, ICON, ANIMATION, ARROW, IMAGE_MAP, DESKTOP_ICON -> Role.IMAGE;
      case LINK -> Role.LINK;
      case HEADING -> Role.HEADING;
      case DOCUMENT_WEB -> Role.WEB_AREA;
      case INVALID,
          UNKNOWN,
          APPLICATION,
          FILLER,
          PANEL,
          GROUPING,
          SECTION,
          FORM,
          LANDMARK,
          ARTICLE,
          VIEWPORT,
          ROOT_PANE,
          GLASS_PANE,
          LAYERED_PANE,
          OPTION_PANE,
          SPLIT_PANE,
          DIRECTORY_PANE,
          HTML_CONTAINER,
          EMBEDDED,
          REDUNDANT_OBJECT,
          HEADER,
          FOOTER,
          PAGE,
          TITLE_BAR ->
          Role.GROUP;
      case EXTENDED -> Role.custom(raw.ask(ROLE_NAME, ""));
      default -> Role.custom(raw.kind().name().toLowerCase(Locale.ROOT));
    };
  }

  private static Role ifTopLevel(Widget widget, Role role) {
    return widget.containerKind() == AtSpiRole.APPLICATION ? role : Role.GROUP;
  }

  /** ATK has one object for an item and its submenu. */
  private static Role menuOrItem(Widget widget) {
    return switch (widget.containerKind()) {
      case MENU_BAR -> Role.MENU_BAR_ITEM;
      case MENU, POPUP_MENU -> Role.MENU_ITEM;
      default -> Role.MENU;
    };
  }

  private static boolean holdsPopUp(Widget window) {
    return Set.of(AtSpiRole.MENU, AtSpiRole.POPUP_MENU).contains(firstChildKind(window));
  }

  /** A row of column headers is no row of data, and toolkits with bare cells have none. */
  private static boolean holdsHeaders(Widget row) {
    return Set.of(AtSpiRole.COLUMN_HEADER, AtSpiRole.TABLE_COLUMN_HEADER)
        .contains(firstChildKind(row));
  }

  private static AtSpiRole firstChildKind(Widget widget) {
    List<Widget> children = widget.ownChildren();
    return children.isEmpty() ? AtSpiRole.INVALID : children.get(0).raw.kind();
  }

  private static boolean isEditableCombo(Widget combo) {
    return combo.raw.is(AtSpiState.EDITABLE) || Choices.fieldOf(combo) != null;
  }
}
