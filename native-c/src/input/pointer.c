/* Moves the pointer through a driver, at once or frame by frame. */
#include "input/pointer.h"

static bool knows_position(const axle_pointer *pointer) {
  return pointer->device->pointer->position || pointer->has_moved;
}

bool axle_pointer_check_position(const axle_pointer *pointer, axle_error *error) {
  return knows_position(pointer) ||
         axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                   "This desktop does not say where the pointer is. Move the mouse first.");
}

axle_point axle_pointer_position(axle_pointer *pointer) {
  axle_device *device = pointer->device;
  return device->pointer->position ? device->pointer->position(device) : pointer->last_move;
}

bool axle_pointer_check_point(axle_pointer *pointer, axle_point point, axle_error *error) {
  axle_device *device = pointer->device;
  axle_point size = device->pointer->screen_size(device);
  if (!axle_device_check(device, error))
    return false;
  if (point.x < 0 || point.y < 0 || point.x >= size.x || point.y >= size.y)
    return axle_fail(error, AXLE_ERROR_ARGUMENT,
                     "The point (%d, %d) is off the screen, which is %dx%d. Bring the target into "
                     "view, or use a larger screen.",
                     point.x, point.y, size.x, size.y);
  return !device->pointer->shows || device->pointer->shows(device, point) ||
         axle_fail(error, AXLE_ERROR_ARGUMENT,
                   "The point (%d, %d) is on no monitor. Bring the target into view.", point.x,
                   point.y);
}

void axle_pointer_jump(axle_pointer *pointer, axle_point point) {
  pointer->device->pointer->move(pointer->device, point);
  pointer->has_moved = true;
  pointer->last_move = point;
}

bool axle_pointer_animate(axle_pointer *pointer, axle_animation animation, axle_error *error) {
  axle_device *device = pointer->device;
  int64_t start = axle_now();
  axle_point last = animation.from;
  if (!knows_position(pointer) || axle_point_equals(last, animation.to)) {
    /* A position that was not read from the server is only a guess. */
    if (!device->pointer->position)
      axle_pointer_jump(pointer, animation.to);
    return axle_device_check(device, error);
  }
  axle_path path = axle_path_between(last, animation.to, animation.motion, animation.fewest_frames);
  int64_t stride = path.frames / animation.fewest_frames;
  for (int64_t frame = 1; frame <= path.frames; frame++) {
    bool may_skip = frame < path.frames && frame % stride != 0;
    if (may_skip && axle_now() > start + axle_path_time(&path, frame + 1))
      continue;
    if (!axle_device_sleep_until(device, start + axle_path_time(&path, frame), error))
      return false;
    axle_point point = axle_path_point(&path, frame);
    if (axle_point_equals(point, last) && frame < path.frames)
      continue;
    axle_pointer_jump(pointer, last = point);
    if (animation.after_frame)
      animation.after_frame(animation.data);
  }
  return true;
}

void axle_pointer_await_window(axle_pointer *pointer, axle_app_window *window) {
  /* A driver that sees no windows waits for the server instead, which always answers. */
  bool will_answer = window->quirks.confirms_input || !pointer->device->windows;
  if (will_answer &&
      !axle_device_await_window(pointer->device, *window, axle_scale_by_load(2 * AXLE_SECOND)))
    window->quirks.confirms_input = false;
}

/* The window manager freezes the pointer at each press, and passes them on one by one. */
void axle_pointer_await_delivery(axle_pointer *pointer, axle_app_window window, int presses) {
  for (int i = 0; i < presses; i++)
    axle_device_await_manager(pointer->device);
  axle_pointer_await_window(pointer, &window);
}

unsigned axle_pointer_button_code(axle_pointer *pointer, int button, axle_error *error) {
  axle_device *device = pointer->device;
  bool in_range = button >= 1 && button <= AXLE_BUTTONS;
  unsigned code = in_range ? device->pointer->button_code(device, button) : 0;
  if (!code && axle_device_check(device, error))
    axle_fail(error, AXLE_ERROR_UNSUPPORTED,
              "The mouse has no button %d. Use one from 1 to %d that is not switched off.", button,
              AXLE_BUTTONS);
  return code;
}
