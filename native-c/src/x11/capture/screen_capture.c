/* Copies a rectangle of the screen's pixels. */
#include <stdlib.h>

#include "x11/connection/batch_connection.h"

/* Whether a pixel is four bytes: blue, green, red and one to spare. */
static bool is_true_colour(axle_windows *windows) {
  const xcb_screen_t *screen = windows->screen;
  if (xcb_get_setup(windows->connection)->image_byte_order != XCB_IMAGE_ORDER_LSB_FIRST) {
    return false;
  }
  for (xcb_depth_iterator_t depth = xcb_screen_allowed_depths_iterator(screen); depth.rem;
       xcb_depth_next(&depth)) {
    for (xcb_visualtype_iterator_t visual = xcb_depth_visuals_iterator(depth.data); visual.rem;
         xcb_visualtype_next(&visual)) {
      if (visual.data->visual_id == screen->root_visual) {
        return visual.data->red_mask == 0xFF0000 && visual.data->blue_mask == 0xFF;
      }
    }
  }
  return false;
}

static bool copy_pixels(axle_windows *windows, xcb_get_image_reply_t *image, axle_rect area,
                        uint32_t *pixels, axle_error *error) {
  size_t count = (size_t)area.width * (size_t)area.height;
  if (!image) {
    return axle_fail(error, AXLE_ERROR_ARGUMENT, "(%d, %d) %dx%d is not wholly on the screen.",
                     area.x, area.y, area.width, area.height);
  }
  if (!is_true_colour(windows) || (size_t)xcb_get_image_data_length(image) != count * 4) {
    return axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                     "Screenshots need a screen of 24-bit colour, and this one has %d bits. Change "
                     "its depth, or use a private desktop.",
                     image->depth);
  }
  const uint8_t *bytes = xcb_get_image_data(image);
  for (size_t i = 0; i < count; i++, bytes += 4) {
    pixels[i] = (uint32_t)bytes[2] << 16 | (uint32_t)bytes[1] << 8 | bytes[0];
  }
  return true;
}

bool axle_windows_capture(axle_windows *windows, axle_rect area, uint32_t *pixels,
                          axle_error *error) {
  unsigned asked = xcb_get_image(windows->connection, XCB_IMAGE_FORMAT_Z_PIXMAP,
                                 windows->screen->root, (int16_t)area.x, (int16_t)area.y,
                                 (uint16_t)area.width, (uint16_t)area.height, UINT32_MAX)
                       .sequence;
  bool answered = axle_windows_sync(windows, error);
  xcb_get_image_reply_t *image = axle_windows_take_reply(windows, asked);
  bool copied = answered && copy_pixels(windows, image, area, pixels, error);
  free(image);
  return copied;
}
