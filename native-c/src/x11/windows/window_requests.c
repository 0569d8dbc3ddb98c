/* Requests to the window manager, in the messages of the EWMH and ICCCM specifications. */
#include "x11/windows/window_manager.h"
#include "x11/windows/window_properties.h"

enum {
  FROM_A_PAGER = 2, /* a request on the user's behalf, which no focus-stealing rule refuses */
  ICONIC_STATE = 3,
  REMOVE_STATE = 0,
  /* Naming another gravity would be simpler, but openbox then misplaces the window later. */
  BY_ITS_OWN_GRAVITY = FROM_A_PAGER << 12,
  HAS_POSITION = 3 << 8,
  HAS_SIZE = 3 << 10,
};

static xcb_client_message_event_t message(xcb_atom_t type, uint32_t a, uint32_t b, uint32_t c,
                                          uint32_t d, uint32_t e) {
  return (xcb_client_message_event_t){.response_type = XCB_CLIENT_MESSAGE,
                                      .format = 32,
                                      .type = type,
                                      .data.data32 = {a, b, c, d, e}};
}

static xcb_client_message_event_t compose(const axle_windows *windows, axle_window_request request,
                                          uint32_t first, uint32_t second) {
  const xcb_atom_t *atoms = windows->atoms;
  xcb_atom_t place = atoms[ATOM__NET_MOVERESIZE_WINDOW];
  switch (request) {
  case AXLE_WINDOW_ACTIVATE:
    return message(atoms[ATOM__NET_ACTIVE_WINDOW], FROM_A_PAGER, windows->time, 0, 0, 0);
  case AXLE_WINDOW_RAISE:
    return message(atoms[ATOM__NET_RESTACK_WINDOW], FROM_A_PAGER, 0, XCB_STACK_MODE_ABOVE, 0, 0);
  case AXLE_WINDOW_MOVE:
    return message(place, BY_ITS_OWN_GRAVITY | HAS_POSITION, first, second, 0, 0);
  case AXLE_WINDOW_RESIZE:
    return message(place, BY_ITS_OWN_GRAVITY | HAS_SIZE, 0, 0, first, second);
  case AXLE_WINDOW_MINIMIZE:
    return message(atoms[ATOM_WM_CHANGE_STATE], ICONIC_STATE, 0, 0, 0, 0);
  case AXLE_WINDOW_UNMAXIMIZE:
    return message(atoms[ATOM__NET_WM_STATE], REMOVE_STATE,
                   atoms[ATOM__NET_WM_STATE_MAXIMIZED_HORZ],
                   atoms[ATOM__NET_WM_STATE_MAXIMIZED_VERT], FROM_A_PAGER, 0);
  case AXLE_WINDOW_LEAVE_FULL_SCREEN:
    return message(atoms[ATOM__NET_WM_STATE], REMOVE_STATE, atoms[ATOM__NET_WM_STATE_FULLSCREEN], 0,
                   FROM_A_PAGER, 0);
  case AXLE_WINDOW_CLOSE:
    return message(atoms[ATOM__NET_CLOSE_WINDOW], XCB_CURRENT_TIME, FROM_A_PAGER, 0, 0, 0);
  }
  return message(XCB_ATOM_NONE, 0, 0, 0, 0, 0);
}

/* Turns the place of a window's client rectangle into the place that its gravity refers to. */
static bool apply_gravity(axle_windows *windows, xcb_window_t window, int *x, int *y,
                          axle_error *error) {
  enum { HINT_WORDS = 18, GRAVITY_WORD = 17, HAS_GRAVITY = 1 << 9 };
  unsigned asked_hints =
      axle_windows_ask_property(windows, window, XCB_ATOM_WM_NORMAL_HINTS, HINT_WORDS);
  unsigned asked_border =
      axle_windows_ask_property(windows, window, windows->atoms[ATOM__NET_FRAME_EXTENTS], 4);
  bool answered = axle_windows_sync(windows, error);
  uint32_t hints[HINT_WORDS] = {0};
  axle_windows_take_words(windows, asked_hints, hints, HINT_WORDS);
  axle_extents border = axle_windows_take_extents(windows, asked_border);
  uint32_t gravity = hints[0] & HAS_GRAVITY ? hints[GRAVITY_WORD] : XCB_GRAVITY_NORTH_WEST;
  if (gravity >= XCB_GRAVITY_NORTH_WEST && gravity <= XCB_GRAVITY_SOUTH_EAST) {
    int column = (int)(gravity - 1) % 3, row = (int)(gravity - 1) / 3;
    *x += (border.left + border.right) * column / 2 - border.left;
    *y += (border.top + border.bottom) * row / 2 - border.top;
  }
  return answered;
}

static void send_to_manager(axle_windows *windows, xcb_window_t about,
                            xcb_client_message_event_t event) {
  event.window = about;
  xcb_send_event(windows->connection, false, windows->screen->root,
                 XCB_EVENT_MASK_SUBSTRUCTURE_REDIRECT | XCB_EVENT_MASK_SUBSTRUCTURE_NOTIFY,
                 (const char *)&event);
}

/*
 * A Swing window takes the focus itself, at the time that the manager names, and the server ignores
 * an old time. A change to a property of the root tells the time to us, by the next sync, and to
 * i3.
 */
static void ask_time(axle_windows *windows) {
  xcb_connection_t *connection = windows->connection;
  xcb_window_t root = windows->screen->root;
  xcb_atom_t property = windows->atoms[ATOM__AXLE_TIME];
  uint32_t changes = XCB_EVENT_MASK_PROPERTY_CHANGE, nothing = XCB_EVENT_MASK_NO_EVENT;
  xcb_change_window_attributes(connection, root, XCB_CW_EVENT_MASK, &changes);
  xcb_change_property(connection, XCB_PROP_MODE_REPLACE, root, property, XCB_ATOM_STRING, 8, 0, "");
  xcb_delete_property(connection, root, property);
  xcb_change_window_attributes(connection, root, XCB_CW_EVENT_MASK, &nothing);
}

/* Asked only to activate a window on another workspace, a manager may refuse or fetch it here. */
static bool go_to_workspace_of(axle_windows *windows, xcb_window_t window, axle_error *error) {
  const uint32_t on_all = UINT32_MAX;
  xcb_window_t root = windows->screen->root;
  xcb_atom_t current_desktop = windows->atoms[ATOM__NET_CURRENT_DESKTOP];
  unsigned asked_own =
      axle_windows_ask_property(windows, window, windows->atoms[ATOM__NET_WM_DESKTOP], 1);
  unsigned asked_current = axle_windows_ask_property(windows, root, current_desktop, 1);
  bool answered = axle_windows_sync(windows, error);
  uint32_t own = on_all, current = 0;
  axle_windows_take_words(windows, asked_own, &own, 1);
  axle_windows_take_words(windows, asked_current, &current, 1);
  if (own != on_all && own != current) {
    send_to_manager(windows, root, message(current_desktop, own, windows->time, 0, 0, 0));
  }
  return answered;
}

bool axle_windows_request(axle_windows *windows, uint32_t window, axle_window_request request,
                          int first, int second, axle_error *error) {
  if (first != (int16_t)first || second != (int16_t)second) {
    return axle_fail(error, AXLE_ERROR_ARGUMENT,
                     "A window's position and size lie within %d pixels, unlike %d and %d.",
                     INT16_MAX, first, second);
  }
  if (request == AXLE_WINDOW_MOVE && !apply_gravity(windows, window, &first, &second, error)) {
    return false;
  }
  if (request == AXLE_WINDOW_ACTIVATE) {
    ask_time(windows);
    if (!go_to_workspace_of(windows, window, error)) {
      return false;
    }
  }
  send_to_manager(windows, window, compose(windows, request, (uint32_t)first, (uint32_t)second));
  axle_manager_query asked = axle_windows_ask_manager(windows);
  bool answered = axle_windows_sync(windows, error);
  if (!axle_windows_take_manager(windows, asked) && answered) {
    return axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                     "This display has no window manager, so its windows cannot be arranged or "
                     "focused. Start one, such as openbox, or use a private desktop.");
  }
  return answered;
}
