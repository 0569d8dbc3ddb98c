/* Finds out whether a client holds the keyboard or the pointer, as an open menu does. */
#include <stdlib.h>

#include "x11/connection/batch_connection.h"

enum { ANY_BUTTON = XCB_BUTTON_MASK_1 | XCB_BUTTON_MASK_2 | XCB_BUTTON_MASK_3 };

int axle_windows_is_grabbed(axle_windows *windows, axle_error *error) {
  xcb_connection_t *connection = windows->connection;
  xcb_window_t root = windows->screen->root;
  /* A grab of an unmapped window never succeeds, so it disturbs nobody. The server says "already
   * grabbed" before it says "not viewable". */
  xcb_window_t unmapped = xcb_generate_id(connection);
  uint32_t bypasses_manager = 1;
  xcb_create_window(connection, 0, unmapped, root, 0, 0, 1, 1, 0, XCB_WINDOW_CLASS_INPUT_ONLY,
                    XCB_COPY_FROM_PARENT, XCB_CW_OVERRIDE_REDIRECT, &bypasses_manager);
  unsigned asked_keyboard = xcb_grab_keyboard(connection, false, unmapped, XCB_CURRENT_TIME,
                                              XCB_GRAB_MODE_ASYNC, XCB_GRAB_MODE_ASYNC)
                                .sequence;
  unsigned asked_pointer =
      xcb_grab_pointer(connection, false, unmapped, 0, XCB_GRAB_MODE_ASYNC, XCB_GRAB_MODE_ASYNC,
                       XCB_NONE, XCB_NONE, XCB_CURRENT_TIME)
          .sequence;
  unsigned asked_buttons = xcb_query_pointer(connection, root).sequence;
  xcb_destroy_window(connection, unmapped);

  bool answered = axle_windows_sync(windows, error);
  xcb_grab_keyboard_reply_t *keyboard = axle_windows_take_reply(windows, asked_keyboard);
  xcb_grab_pointer_reply_t *pointer = axle_windows_take_reply(windows, asked_pointer);
  xcb_query_pointer_reply_t *buttons = axle_windows_take_reply(windows, asked_buttons);
  bool grabbed = (keyboard && keyboard->status == XCB_GRAB_STATUS_ALREADY_GRABBED) ||
                 (pointer && pointer->status == XCB_GRAB_STATUS_ALREADY_GRABBED);
  bool dragging = buttons && (buttons->mask & ANY_BUTTON);
  free(keyboard);
  free(pointer);
  free(buttons);
  return answered ? grabbed && !dragging : -1;
}
