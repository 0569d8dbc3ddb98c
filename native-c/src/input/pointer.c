#include "input/pointer.h"

#include <stdlib.h>
#include <xcb/xtest.h>

axle_point axle_pointer_position(axle_link *link) {
  xcb_query_pointer_reply_t *pointer =
      axle_link_reply(link, xcb_query_pointer(link->x, link->root).sequence);
  axle_point position = {pointer ? pointer->root_x : 0, pointer ? pointer->root_y : 0};
  free(pointer);
  return position;
}

axle_point axle_pointer_screen_size(axle_link *link) {
  xcb_get_geometry_reply_t *root =
      axle_link_reply(link, xcb_get_geometry(link->x, link->root).sequence);
  axle_point size = {root ? root->width : 0, root ? root->height : 0};
  free(root);
  return size;
}

bool axle_pointer_check_point(axle_link *link, axle_point point, axle_error *error) {
  axle_point size = axle_pointer_screen_size(link);
  if (!axle_link_check(link, error))
    return false;
  return (point.x >= 0 && point.y >= 0 && point.x < size.x && point.y < size.y) ||
         axle_fail(error, AXLE_ERROR_ARGUMENT,
                   "The point (%d, %d) is off the screen, which is %dx%d. Bring the target into "
                   "view, or use a larger screen.",
                   point.x, point.y, size.x, size.y);
}

void axle_pointer_jump(axle_link *link, axle_point point) {
  xcb_test_fake_input(link->x, XCB_MOTION_NOTIFY, false, XCB_CURRENT_TIME, link->root,
                      (int16_t)point.x, (int16_t)point.y, 0);
}

bool axle_pointer_glide(axle_link *link, axle_glide glide, axle_error *error) {
  int64_t start = axle_now();
  axle_point last = axle_pointer_position(link);
  if (axle_point_equals(last, glide.to))
    return axle_link_check(link, error);
  axle_path path = axle_path_between(last, glide.to, glide.motion, glide.fewest_frames);
  int64_t stride = path.frames / glide.fewest_frames;
  for (int64_t frame = 1; frame <= path.frames; frame++) {
    bool may_skip = frame < path.frames && frame % stride != 0;
    if (may_skip && axle_now() > start + axle_path_time(&path, frame + 1))
      continue;
    if (!axle_link_sleep_until(link, start + axle_path_time(&path, frame), error))
      return false;
    axle_point point = axle_path_point(&path, frame);
    if (axle_point_equals(point, last) && frame < path.frames)
      continue;
    axle_pointer_jump(link, last = point);
    if (glide.after_frame)
      glide.after_frame(link, glide.data);
  }
  return true;
}

void axle_pointer_catch_up(axle_link *link, axle_receiver *receiver) {
  if ((receiver->answers_pings || receiver->is_awt) &&
      !axle_barrier(link, *receiver, axle_patience(2 * AXLE_SECOND)))
    *receiver = (axle_receiver){.id = receiver->id};
}

/* The window manager freezes the pointer at each press, and passes them on one by one. */
void axle_pointer_await_delivery(axle_link *link, axle_receiver receiver, int presses) {
  for (int i = 0; i < presses; i++)
    axle_barrier_manager(link);
  axle_pointer_catch_up(link, &receiver);
}

/* A left-handed user's mapping applies to injected buttons too, so it must be undone. */
uint8_t axle_pointer_button(axle_link *link, int button, axle_error *error) {
  xcb_get_pointer_mapping_reply_t *mapping =
      axle_link_reply(link, xcb_get_pointer_mapping(link->x).sequence);
  uint8_t physical = 0;
  for (int i = 0; mapping && !physical && i < mapping->map_len && i < AXLE_BUTTONS; i++)
    if (xcb_get_pointer_mapping_map(mapping)[i] == button)
      physical = (uint8_t)(i + 1);
  free(mapping);
  if (button < 1 || button > AXLE_BUTTONS)
    physical = 0;
  if (!physical && axle_link_check(link, error))
    axle_fail(error, AXLE_ERROR_UNSUPPORTED,
              "The mouse has no button %d. Use one from 1 to %d that is not switched off.", button,
              AXLE_BUTTONS);
  return physical;
}
