/* Requests to the window manager, in the messages of the EWMH and ICCCM specifications. */
#include "windows/internal.h"

enum {
  FROM_A_PAGER = 2, /* a request on the user's behalf, which no focus-stealing rule refuses */
  ICONIC_STATE = 3,
  REMOVE_STATE = 0,
  PLACE_THE_CLIENT = XCB_GRAVITY_STATIC | FROM_A_PAGER << 12,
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

static xcb_client_message_event_t compose(const xcb_atom_t *atoms, axle_window_request request,
                                          uint32_t first, uint32_t second) {
  xcb_atom_t place = atoms[ATOM__NET_MOVERESIZE_WINDOW];
  switch (request) {
  case AXLE_WINDOW_ACTIVATE:
    return message(atoms[ATOM__NET_ACTIVE_WINDOW], FROM_A_PAGER, XCB_CURRENT_TIME, 0, 0, 0);
  case AXLE_WINDOW_RAISE:
    return message(atoms[ATOM__NET_RESTACK_WINDOW], FROM_A_PAGER, 0, XCB_STACK_MODE_ABOVE, 0, 0);
  case AXLE_WINDOW_MOVE:
    return message(place, PLACE_THE_CLIENT | HAS_POSITION, first, second, 0, 0);
  case AXLE_WINDOW_RESIZE:
    return message(place, PLACE_THE_CLIENT | HAS_SIZE, 0, 0, first, second);
  case AXLE_WINDOW_MINIMIZE:
    return message(atoms[ATOM_WM_CHANGE_STATE], ICONIC_STATE, 0, 0, 0, 0);
  case AXLE_WINDOW_UNMAXIMIZE:
    return message(atoms[ATOM__NET_WM_STATE], REMOVE_STATE,
                   atoms[ATOM__NET_WM_STATE_MAXIMIZED_HORZ],
                   atoms[ATOM__NET_WM_STATE_MAXIMIZED_VERT], FROM_A_PAGER, 0);
  case AXLE_WINDOW_CLOSE:
    return message(atoms[ATOM__NET_CLOSE_WINDOW], XCB_CURRENT_TIME, FROM_A_PAGER, 0, 0, 0);
  }
  return message(XCB_ATOM_NONE, 0, 0, 0, 0, 0);
}

bool axle_windows_request(axle_windows *windows, uint32_t window, axle_window_request request,
                          int first, int second, axle_error *error) {
  if (first != (int16_t)first || second != (int16_t)second) {
    return axle_fail(error, AXLE_ERROR_ARGUMENT,
                     "A window's position and size lie within %d pixels, unlike %d and %d.",
                     INT16_MAX, first, second);
  }
  xcb_client_message_event_t event =
      compose(windows->atoms, request, (uint32_t)first, (uint32_t)second);
  event.window = window;
  xcb_window_t root = windows->screen->root;
  xcb_send_event(windows->connection, false, root,
                 XCB_EVENT_MASK_SUBSTRUCTURE_REDIRECT | XCB_EVENT_MASK_SUBSTRUCTURE_NOTIFY,
                 (const char *)&event);
  unsigned asked =
      axle_windows_ask(windows, root, windows->atoms[ATOM__NET_SUPPORTING_WM_CHECK], 1);
  bool answered = axle_windows_sync(windows, error);
  uint32_t manager;
  if (axle_windows_take_words(windows, asked, &manager, 1) == 0 && answered) {
    return axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                     "This display has no window manager, so its windows cannot be arranged or "
                     "focused. Start one, such as openbox, or use a private desktop.");
  }
  return answered;
}
