/* Highlights an area with a hollow window that takes neither the focus nor clicks. */
#include <xcb/shape.h>

#include "x11/connection/batch_connection.h"

static void shape(axle_windows *windows, xcb_window_t window, xcb_shape_op_t operation,
                  xcb_shape_kind_t kind, uint32_t count, const xcb_rectangle_t *rectangles) {
  xcb_shape_rectangles(windows->connection, operation, kind, XCB_CLIP_ORDERING_UNSORTED, window, 0,
                       0, count, rectangles);
}

uint32_t axle_windows_outline(axle_windows *windows, axle_rect area, int thickness, uint32_t rgb,
                              axle_error *error) {
  if (!windows->has_shapes) {
    axle_fail(error, AXLE_ERROR_UNSUPPORTED,
              "Highlighting needs the X server's SHAPE extension. Use a private desktop.");
    return 0;
  }
  xcb_connection_t *connection = windows->connection;
  xcb_window_t window = xcb_generate_id(connection);
  /* It bypasses the window manager, which therefore never gives it the focus. */
  xcb_create_window(connection, XCB_COPY_FROM_PARENT, window, windows->screen->root,
                    (int16_t)area.x, (int16_t)area.y, (uint16_t)area.width, (uint16_t)area.height,
                    0, XCB_WINDOW_CLASS_INPUT_OUTPUT, XCB_COPY_FROM_PARENT,
                    XCB_CW_BACK_PIXEL | XCB_CW_OVERRIDE_REDIRECT, (uint32_t[]){rgb, true});
  xcb_change_property(connection, XCB_PROP_MODE_REPLACE, window, windows->atoms[ATOM__AXLE_OUTLINE],
                      XCB_ATOM_CARDINAL, 32, 1, (uint32_t[]){1});
  if (area.width > 2 * thickness && area.height > 2 * thickness) {
    xcb_rectangle_t hole = {(int16_t)thickness, (int16_t)thickness,
                            (uint16_t)(area.width - 2 * thickness),
                            (uint16_t)(area.height - 2 * thickness)};
    shape(windows, window, XCB_SHAPE_SO_SUBTRACT, XCB_SHAPE_SK_BOUNDING, 1, &hole);
  }
  shape(windows, window, XCB_SHAPE_SO_SET, XCB_SHAPE_SK_INPUT, 0, NULL);
  xcb_map_window(connection, window);
  return axle_windows_sync(windows, error) ? window : 0;
}

bool axle_windows_remove_outline(axle_windows *windows, uint32_t outline, axle_error *error) {
  xcb_destroy_window(windows->connection, outline);
  return axle_windows_sync(windows, error);
}
