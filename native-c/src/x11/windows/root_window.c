/* Queries of the root window: its size, its child at a point, and its text properties. */
#include <stdlib.h>
#include <string.h>

#include "x11/connection/batch_connection.h"

bool axle_windows_screen(axle_windows *windows, axle_rect *screen, axle_error *error) {
  /* Asked each time, because monitors come and go. */
  unsigned asked = xcb_get_geometry(windows->connection, windows->screen->root).sequence;
  bool answered = axle_windows_sync(windows, error);
  xcb_get_geometry_reply_t *root = axle_windows_take_reply(windows, asked);
  *screen = root ? (axle_rect){0, 0, root->width, root->height} : (axle_rect){0};
  free(root);
  return answered;
}

int64_t axle_windows_top_level_at(axle_windows *windows, int x, int y, axle_error *error) {
  if (x != (int16_t)x || y != (int16_t)y) {
    return XCB_WINDOW_NONE;
  }
  /* The server knows each window's input shape, so shadows and outlines are seen through. */
  xcb_window_t root = windows->screen->root;
  unsigned asked =
      xcb_translate_coordinates(windows->connection, root, root, (int16_t)x, (int16_t)y).sequence;
  bool answered = axle_windows_sync(windows, error);
  xcb_translate_coordinates_reply_t *reply = axle_windows_take_reply(windows, asked);
  int64_t child = reply ? reply->child : XCB_WINDOW_NONE;
  free(reply);
  return answered ? child : -1;
}

int axle_windows_root_text(axle_windows *windows, const char *name, char *text, int capacity,
                           axle_error *error) {
  unsigned asked =
      xcb_intern_atom(windows->connection, true, (uint16_t)strlen(name), name).sequence;
  bool answered = axle_windows_sync(windows, error);
  xcb_atom_t property = axle_windows_take_atom(windows, asked);
  if (!answered || property == XCB_ATOM_NONE) {
    return answered ? 0 : -1;
  }
  asked = axle_windows_ask_property(windows, windows->screen->root, property,
                                    (uint32_t)capacity / 4 + 1);
  answered = axle_windows_sync(windows, error);
  xcb_get_property_reply_t *reply = axle_windows_take_reply(windows, asked);
  int length = 0;
  if (reply && reply->format == 8) {
    length = reply->value_len < (uint32_t)capacity ? (int)reply->value_len : capacity;
    memcpy(text, xcb_get_property_value(reply), (size_t)length);
  }
  free(reply);
  return answered ? length : -1;
}
