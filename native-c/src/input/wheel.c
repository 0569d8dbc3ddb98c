/* Sends wheel notches as clicks of the wheel buttons, and lets the application keep up. */
#include "input/wheel.h"

#include <stdlib.h>

enum { NOTCHES_PER_BATCH = 50 };

/* `backwards` is the button for negative notches; the next one is for positive ones. */
static bool scroll(axle_pointer *pointer, int backwards, int notches, axle_error *error) {
  axle_device *device = pointer->device;
  if (notches == 0)
    return true;
  unsigned code = axle_pointer_button_code(pointer, backwards + (notches > 0), error);
  for (int64_t left = llabs(notches); code && left-- > 0;) {
    device->pointer->send_button(device, code, true, 0);
    device->pointer->send_button(device, code, false, 0);
    if (left % NOTCHES_PER_BATCH == 0)
      axle_pointer_await_delivery(pointer, axle_device_window_under_pointer(device), 1);
    if (!axle_device_check(device, error))
      return false;
  }
  return code;
}

static bool scroll_with_shift(axle_pointer *pointer, int notches, axle_error *error) {
  axle_device *device = pointer->device;
  device->pointer->hold_shift(device, true);
  bool scrolled = scroll(pointer, AXLE_WHEEL_UP, notches, error);
  device->pointer->hold_shift(device, false);
  return scrolled;
}

bool axle_wheel_scroll(axle_pointer *pointer, int dx, int dy, axle_error *error) {
  axle_device *device = pointer->device;
  if (!scroll(pointer, AXLE_WHEEL_UP, dy, error))
    return false;
  if (dx && device->pointer->hold_shift &&
      axle_device_window_under_pointer(device).quirks.scrolls_sideways_with_shift)
    return scroll_with_shift(pointer, dx, error);
  return scroll(pointer, AXLE_WHEEL_LEFT, dx, error);
}
