package dev.axle.model;

import dev.axle.model.internal.text.Names;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an element is. Roles form a kind-of tree, and a search for a role finds its subroles. */
public final class Role extends Term {
  static final TermRegistry<Role> KNOWN = new TermRegistry<>("role");

  /** The root of the tree: every role is a kind of it. */
  public static final Role ELEMENT = known("element", null);

  /** A running program: the root of its tree. */
  public static final Role APPLICATION = known("application", ELEMENT);

  /** Any top-level window. */
  public static final Role WINDOW = known("window", ELEMENT);

  /** A main or document window. */
  public static final Role STANDARD_WINDOW = known("standard_window", WINDOW);

  /** A window that asks something. */
  public static final Role DIALOG = known("dialog", WINDOW);

  /** A dialog that only tells or confirms. */
  public static final Role ALERT = known("alert", DIALOG);

  /** A dialog that opens or saves a file. */
  public static final Role FILE_CHOOSER = known("file_chooser", DIALOG);

  /** Something to press. */
  public static final Role BUTTON = known("button", ELEMENT);

  /** A button that stays down. */
  public static final Role TOGGLE_BUTTON = known("toggle_button", BUTTON);

  /** The button that closes its window. */
  public static final Role CLOSE_BUTTON = known("close_button", BUTTON);

  /** The button that minimizes its window. */
  public static final Role MINIMIZE_BUTTON = known("minimize_button", BUTTON);

  /** The button that maximizes its window. */
  public static final Role ZOOM_BUTTON = known("zoom_button", BUTTON);

  /** The header of a table's column. */
  public static final Role SORT_BUTTON = known("sort_button", BUTTON);

  /** One line of editable text. */
  public static final Role TEXT_FIELD = known("text_field", ELEMENT);

  /** A password field. */
  public static final Role SECURE_TEXT_FIELD = known("secure_text_field", TEXT_FIELD);

  /** A field that searches or filters. */
  public static final Role SEARCH_FIELD = known("search_field", TEXT_FIELD);

  /** Several lines of editable text. */
  public static final Role TEXT_AREA = known("text_area", ELEMENT);

  /** A label or a paragraph. */
  public static final Role STATIC_TEXT = known("static_text", ELEMENT);

  /** A box or switch that is on or off. */
  public static final Role CHECK_BOX = known("check_box", ELEMENT);

  /** One of several exclusive choices. */
  public static final Role RADIO_BUTTON = known("radio_button", ELEMENT);

  /** A button that shows a list to choose from. */
  public static final Role POP_UP_BUTTON = known("pop_up_button", ELEMENT);

  /** A pop-up whose text can be edited too. */
  public static final Role COMBO_BOX = known("combo_box", ELEMENT);

  /** A number that is dragged along a track. */
  public static final Role SLIDER = known("slider", ELEMENT);

  /** A number with up and down buttons. */
  public static final Role STEPPER = known("stepper", ELEMENT);

  /** A progress or level bar. */
  public static final Role PROGRESS_INDICATOR = known("progress_indicator", ELEMENT);

  /** A window's row of menus. */
  public static final Role MENU_BAR = known("menu_bar", ELEMENT);

  /** A list of menu items. */
  public static final Role MENU = known("menu", ELEMENT);

  /** An entry of a menu. */
  public static final Role MENU_ITEM = known("menu_item", ELEMENT);

  /** An entry of the menu bar. */
  public static final Role MENU_BAR_ITEM = known("menu_bar_item", MENU_ITEM);

  /** A menu item that is on or off. */
  public static final Role CHECK_MENU_ITEM = known("check_menu_item", MENU_ITEM);

  /** One of several exclusive menu items. */
  public static final Role RADIO_MENU_ITEM = known("radio_menu_item", MENU_ITEM);

  /** Items to choose from; each is a row. */
  public static final Role LIST = known("list", ELEMENT);

  /** Cells in rows and columns. */
  public static final Role TABLE = known("table", ELEMENT);

  /** A tree whose rows expand. */
  public static final Role OUTLINE = known("outline", TABLE);

  /** A row of a table, or an item of a list. */
  public static final Role ROW = known("row", ELEMENT);

  /** A column of a table. */
  public static final Role COLUMN = known("column", ELEMENT);

  /** A cell of a table. */
  public static final Role CELL = known("cell", ELEMENT);

  /** A set of tabs. */
  public static final Role TAB_GROUP = known("tab_group", ELEMENT);

  /** The handle that brings one page of a tab group to the front. */
  public static final Role TAB = known("tab", ELEMENT);

  /** A strip of buttons. */
  public static final Role TOOLBAR = known("toolbar", ELEMENT);

  /** A strip that tells a window's state. */
  public static final Role STATUS_BAR = known("status_bar", ELEMENT);

  /** The tip that shows while the pointer rests. */
  public static final Role TOOL_TIP = known("tool_tip", ELEMENT);

  /** A view on content that may be larger. */
  public static final Role SCROLL_AREA = known("scroll_area", ELEMENT);

  /** The bar that moves a scroll area. */
  public static final Role SCROLL_BAR = known("scroll_bar", ELEMENT);

  /** A dividing line. */
  public static final Role SEPARATOR = known("separator", ELEMENT);

  /** A container, with or without a title. */
  public static final Role GROUP = known("group", ELEMENT);

  /** A picture or an icon. */
  public static final Role IMAGE = known("image", ELEMENT);

  /** A hyperlink. */
  public static final Role LINK = known("link", ELEMENT);

  /** The heading of a section. */
  public static final Role HEADING = known("heading", ELEMENT);

  /** A web page. */
  public static final Role WEB_AREA = known("web_area", ELEMENT);

  private final @Nullable Role parent;

  private Role(String name, @Nullable Role parent) {
    super(name, name.replace('_', ' '));
    this.parent = parent;
  }

  private static Role known(String name, @Nullable Role parent) {
    return KNOWN.add(new Role(name, parent));
  }

  /**
   * The known role of that name.
   *
   * @throws SyntaxException with the nearest known names, if there is none
   */
  public static Role named(String name) {
    return KNOWN.get(name);
  }

  /** A toolkit's own role, directly under {@link #ELEMENT}; or the known role of that name. */
  public static Role custom(String name) {
    Role known = KNOWN.exactly(name);
    if (known != null) {
      return known;
    }
    return Names.key(name).isEmpty() ? ELEMENT : new Role(Names.snakeCase(name), ELEMENT);
  }

  /** All known roles. */
  public static List<Role> values() {
    return KNOWN.all();
  }

  /** The role that this is a kind of; empty for {@link #ELEMENT}. */
  public Optional<Role> parent() {
    return Optional.ofNullable(parent);
  }

  /** Whether this is {@code other} or one of its subroles. */
  public boolean isA(Role other) {
    return equals(other) || (parent != null && parent.isA(other));
  }
}
