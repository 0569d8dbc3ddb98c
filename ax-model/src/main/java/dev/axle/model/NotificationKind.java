package dev.axle.model;

import java.util.List;

/** What a notification tells. */
public final class NotificationKind extends Term {
  private static final TermRegistry<NotificationKind> KNOWN = new TermRegistry<>("notification");

  /** A window appeared. The sender is the window. */
  public static final NotificationKind WINDOW_CREATED =
      known("window_created", "A window appeared. The sender is the window.");

  /** A window went away. */
  public static final NotificationKind WINDOW_CLOSED =
      known("window_closed", "A window went away.");

  /** A window moved. */
  public static final NotificationKind WINDOW_MOVED = known("window_moved", "A window moved.");

  /** A window changed its size. */
  public static final NotificationKind WINDOW_RESIZED =
      known("window_resized", "A window changed its size.");

  /** The sender is the window that took the focus. */
  public static final NotificationKind FOCUSED_WINDOW_CHANGED =
      known("focused_window_changed", "The sender is the window that took the focus.");

  /** The sender is the element that took the focus. */
  public static final NotificationKind FOCUSED_ELEMENT_CHANGED =
      known("focused_element_changed", "The sender is the element that took the focus.");

  /** The sender's value changed. */
  public static final NotificationKind VALUE_CHANGED =
      known("value_changed", "The sender's value changed.");

  /** The sender's title changed. */
  public static final NotificationKind TITLE_CHANGED =
      known("title_changed", "The sender's title changed.");

  /** A state of the sender changed. The detail names it. */
  public static final NotificationKind STATE_CHANGED =
      known("state_changed", "A state of the sender changed. The detail names it.");

  /** The sender's text selection changed. */
  public static final NotificationKind SELECTED_TEXT_CHANGED =
      known("selected_text_changed", "The sender's text selection changed.");

  /** Other children of the sender are selected. */
  public static final NotificationKind SELECTED_CHILDREN_CHANGED =
      known("selected_children_changed", "Other children of the sender are selected.");

  /** The sender gained or lost rows. */
  public static final NotificationKind ROW_COUNT_CHANGED =
      known("row_count_changed", "The sender gained or lost rows.");

  /** A menu opened. */
  public static final NotificationKind MENU_OPENED = known("menu_opened", "A menu opened.");

  /** A menu closed. */
  public static final NotificationKind MENU_CLOSED = known("menu_closed", "A menu closed.");

  /** The sender is a new element. */
  public static final NotificationKind ELEMENT_CREATED =
      known("element_created", "The sender is a new element.");

  /** The sender has gone. */
  public static final NotificationKind ELEMENT_DESTROYED =
      known("element_destroyed", "The sender has gone.");

  /** The sender's children or their places changed. */
  public static final NotificationKind LAYOUT_CHANGED =
      known("layout_changed", "The sender's children or their places changed.");

  /** Something for a screen reader to say. The detail is its text. */
  public static final NotificationKind ANNOUNCEMENT =
      known("announcement", "Something for a screen reader to say. The detail is its text.");

  /** The sender is a new application. */
  public static final NotificationKind APPLICATION_LAUNCHED =
      known("application_launched", "The sender is a new application.");

  /** The sender is an application that has ended. */
  public static final NotificationKind APPLICATION_TERMINATED =
      known("application_terminated", "The sender is an application that has ended.");

  /** A listener fell behind and lost notifications. The detail is their number. */
  public static final NotificationKind OVERFLOW =
      known(
          "overflow", "A listener fell behind and lost notifications. The detail is their number.");

  private NotificationKind(String name, String description) {
    super(name, description);
  }

  private static NotificationKind known(String name, String description) {
    return KNOWN.add(new NotificationKind(name, description));
  }

  /**
   * The known notification of that name. A name with a colon, such as {@code
   * object:text-caret-moved}, is taken as a toolkit's own.
   *
   * @throws SyntaxException with the nearest known names, if there is none
   */
  public static NotificationKind named(String name) {
    return name.contains(":") ? custom(name) : KNOWN.get(name);
  }

  /** A toolkit's or an application's own notification; or the known notification of that name. */
  public static NotificationKind custom(String name) {
    NotificationKind known = KNOWN.exactly(name);
    return known != null ? known : new NotificationKind(name, "The application's own.");
  }

  /** All known notifications. */
  public static List<NotificationKind> values() {
    return KNOWN.all();
  }

  /** Whether it is a toolkit's or an application's own. */
  public boolean isCustom() {
    return KNOWN.exactly(name()) == null;
  }
}
