/* Moves two fingers step by step. Toolkits merge steps that are queued, so it waits for each. */
#include "input/touch.h"

#include <math.h>

#define STEP_TIME (8 * AXLE_MILLISECOND)

enum { FEWEST_STEPS = 16, MOST_DEGREES_PER_STEP = 8, MOST_DEGREES = 36000 };

static int step_count(axle_touch_gesture gesture) {
  return (int)fmax(FEWEST_STEPS, ceil(fabs(gesture.degrees) / MOST_DEGREES_PER_STEP));
}

static void place(axle_touch_gesture gesture, int step, axle_exact_point fingers[2]) {
  double done = (double)step / step_count(gesture);
  double radius = gesture.from_radius + (gesture.to_radius - gesture.from_radius) * done;
  double angle = gesture.degrees * done * M_PI / 180;
  double dx = radius * cos(angle);
  double dy = radius * sin(angle);
  fingers[0] = (axle_exact_point){gesture.centre.x - dx, gesture.centre.y - dy};
  fingers[1] = (axle_exact_point){gesture.centre.x + dx, gesture.centre.y + dy};
}

static bool fail_no_touch(axle_error *error) {
  return axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                   "This desktop gives Axle no touch screen there. Use a Wayland session of KWin "
                   "or GNOME, such as `ax desktop --session kwin`.");
}

bool axle_touch_check(axle_pointer *pointer, axle_touch_gesture gesture, axle_error *error) {
  if (!pointer->device->pointer->touch)
    return fail_no_touch(error);
  if (!(fabs(gesture.degrees) <= MOST_DEGREES && gesture.from_radius > 0 && gesture.to_radius > 0 &&
        gesture.from_radius + gesture.to_radius <= INT16_MAX))
    return axle_fail(error, AXLE_ERROR_ARGUMENT,
                     "Two fingers must be apart, on the screen, and turn at most %d degrees.",
                     MOST_DEGREES);
  /* After half a turn at one radius, each finger follows the other's way. */
  if (gesture.from_radius == gesture.to_radius)
    gesture.degrees = fmax(-180, fmin(gesture.degrees, 180));
  for (int step = 0; step <= step_count(gesture); step++) {
    axle_exact_point fingers[2];
    place(gesture, step, fingers);
    for (int i = 0; i < 2; i++) {
      axle_point pixel = {(int)floor(fingers[i].x + 1e-6), (int)floor(fingers[i].y + 1e-6)};
      if (!axle_pointer_check_point(pointer, pixel, error))
        return false;
    }
  }
  return true;
}

bool axle_touch_perform(axle_pointer *pointer, axle_touch_gesture gesture, axle_error *error) {
  axle_device *device = pointer->device;
  axle_app_window window = axle_device_window_under_pointer(device);
  axle_pointer_await_window(pointer, &window);
  bool going = axle_device_check(device, error);
  for (int step = 0; going && step <= step_count(gesture); step++) {
    int64_t next = axle_now() + STEP_TIME;
    axle_exact_point fingers[2];
    place(gesture, step, fingers);
    if (!device->pointer->touch(device, fingers)) {
      going = axle_device_check(device, error) && fail_no_touch(error);
    } else {
      axle_pointer_await_window(pointer, &window);
      going = axle_device_sleep_until(device, next, error);
    }
  }
  device->pointer->touch(device, NULL);
  axle_pointer_await_window(pointer, &window);
  return going;
}
