/* The mouse's gestures: moves, clicks, drags and scrolling, each under the input lock. */
#include "axle/mouse.h"

#include <stdlib.h>
#include <string.h>

#include "input/click_spacing.h"
#include "input/drag.h"
#include "input/driver_selection.h"
#include "input/modifier_guard.h"
#include "input/touch.h"
#include "input/wheel.h"

enum { LEFT = 1 };

struct axle_mouse {
  axle_device *device;
  axle_pointer pointer;
  axle_motion motion;
  unsigned held_as[AXLE_BUTTONS + 1]; /* the driver's code of each button that is down */
  axle_press_history presses;
  axle_drag drag;
};

static axle_mouse *mouse_on(axle_device *device, axle_error *error) {
  if (!device)
    return NULL;
  axle_mouse *mouse = calloc(1, sizeof *mouse);
  if (!mouse) {
    device->connection->close(device);
    axle_fail(error, AXLE_ERROR_SYSTEM, "There is no memory left for a mouse.");
    return NULL;
  }
  mouse->device = mouse->pointer.device = device;
  return mouse;
}

axle_mouse *axle_mouse_open(const char *display, const char *authority_file,
                            axle_interrupt *interrupt, axle_error *error) {
  return mouse_on(axle_open_mouse_device(display, authority_file, interrupt, error), error);
}

axle_mouse *axle_mouse_open_wayland(const axle_wayland_session *session, axle_interrupt *interrupt,
                                    axle_error *error) {
  return mouse_on(axle_open_wayland_device(session, false, interrupt, error), error);
}

void axle_mouse_set_motion(axle_mouse *mouse, int64_t duration, int frame_rate, int easing) {
  mouse->motion = (axle_motion){duration, frame_rate, (axle_easing)easing};
}

static bool start_at(axle_mouse *mouse, axle_point point, axle_error *error) {
  return axle_device_begin_call(mouse->device, error) &&
         axle_pointer_check_point(&mouse->pointer, point, error);
}

static bool finish(axle_mouse *mouse, bool done, axle_error *error) {
  axle_device_end_call(mouse->device);
  return done && axle_device_check(mouse->device, error);
}

bool axle_mouse_position(axle_mouse *mouse, int *x, int *y, axle_error *error) {
  axle_device_reset(mouse->device);
  axle_point position = axle_pointer_position(&mouse->pointer);
  *x = position.x;
  *y = position.y;
  return axle_device_check(mouse->device, error) &&
         axle_pointer_check_position(&mouse->pointer, error);
}

static bool any_held(const axle_mouse *mouse) {
  static const unsigned NONE[AXLE_BUTTONS + 1];
  return memcmp(mouse->held_as, NONE, sizeof NONE) != 0;
}

/* Drags if a button is held. Otherwise it sets `was_there`, unless that is NULL. */
static bool move_to(axle_mouse *mouse, axle_point to, bool *was_there, axle_error *error) {
  if (any_held(mouse))
    return axle_drag_move(&mouse->drag, &mouse->pointer, to, mouse->motion, error);
  axle_point from = axle_pointer_position(&mouse->pointer);
  if (was_there)
    *was_there = axle_point_equals(from, to);
  axle_animation animation = {.from = from, .to = to, .motion = mouse->motion, .fewest_frames = 1};
  return axle_pointer_animate(&mouse->pointer, animation, error);
}

/* Returns the driver's code for a button that is up, or 0 on failure. */
static unsigned code_to_press(axle_mouse *mouse, int button, axle_error *error) {
  unsigned code = axle_pointer_button_code(&mouse->pointer, button, error);
  if (!code || !mouse->held_as[button])
    return code;
  axle_fail(error, AXLE_ERROR_ARGUMENT, "Button %d is held down. Release it first.", button);
  return 0;
}

/* Someone may have moved the pointer during the wait before a press. */
static void return_to(axle_mouse *mouse, axle_point point, bool needs_motion) {
  axle_pointer *pointer = &mouse->pointer;
  bool is_there = axle_point_equals(axle_pointer_position(pointer), point);
  if (is_there && needs_motion) {
    axle_pointer_jump(pointer, axle_point_beside(point));
    axle_pointer_jump(pointer, point);
  } else if (!is_there || !mouse->device->pointer->position) {
    axle_pointer_jump(pointer, point);
  }
}

static void jump_and_be_seen(axle_pointer *pointer, axle_point to, axle_app_window *window) {
  axle_device *device = pointer->device;
  axle_pointer_jump(pointer, to);
  if (device->pointer->end_move)
    device->pointer->end_move(device);
  axle_pointer_await_window(pointer, window);
}

/* Moves off `point` and back until the window has seen at least that many moves. */
static void wiggle(axle_pointer *pointer, axle_point point, axle_app_window *window, int moves) {
  for (int made = 0; made < moves; made += 2) {
    jump_and_be_seen(pointer, axle_point_beside(point), window);
    jump_and_be_seen(pointer, point, window);
  }
}

/* Goes to `point` and presses `count` times. Unless `stay_down`, the last press is released too. */
static bool press(axle_mouse *mouse, axle_point point, int button, int count, bool stay_down,
                  axle_error *error) {
  axle_device *device = mouse->device;
  axle_press gesture = {.point = point, .button = button};
  unsigned code = code_to_press(mouse, button, error);
  bool was_there = false;
  if (!code || !move_to(mouse, point, &was_there, error) ||
      !axle_click_await_gap(device, &mouse->presses, gesture, count, error) ||
      !axle_guard_buttons(device, error))
    return false;
  /* A click needs some motion before it; see toolkit_quirks.c. */
  return_to(mouse, point, was_there && !stay_down);
  axle_app_window window = axle_device_window_under_pointer(device);
  if (window.is_pop_up && !any_held(mouse))
    wiggle(&mouse->pointer, point, &window, window.quirks.moves_before_pop_up_press);
  for (int i = 1; i <= count; i++) {
    device->pointer->send_button(device, code, true,
                                 i > 1 ? AXLE_COMMON_QUIRKS.press_interval_ms : 0);
    if (i < count || !stay_down)
      device->pointer->send_button(device, code, false, 0);
  }
  mouse->held_as[button] = stay_down ? code : 0;
  axle_click_record(device, &mouse->presses, gesture, count);
  axle_pointer_await_delivery(&mouse->pointer, window, count);
  return true;
}

static void release(axle_mouse *mouse, int button) {
  axle_device *device = mouse->device;
  device->pointer->send_button(device, mouse->held_as[button], false, 0);
  mouse->held_as[button] = 0;
  if (!mouse->drag.under_way)
    axle_pointer_await_delivery(&mouse->pointer, axle_device_window_under_pointer(device), 1);
  else if (!any_held(mouse))
    axle_drag_end(&mouse->drag);
}

bool axle_mouse_move(axle_mouse *mouse, int x, int y, axle_error *error) {
  axle_point to = {x, y};
  return finish(mouse, start_at(mouse, to, error) && move_to(mouse, to, NULL, error), error);
}

bool axle_mouse_hover(axle_mouse *mouse, int x, int y, axle_error *error) {
  axle_pointer *pointer = &mouse->pointer;
  axle_point to = {x, y};
  bool arrived = start_at(mouse, to, error) && move_to(mouse, to, NULL, error);
  if (arrived) {
    axle_app_window window = axle_device_window_under_pointer(mouse->device);
    wiggle(pointer, to, &window, 2);
  }
  return finish(mouse, arrived, error);
}

bool axle_mouse_click(axle_mouse *mouse, int x, int y, int button, int count, int64_t hold,
                      axle_error *error) {
  axle_point point = {x, y};
  bool done = start_at(mouse, point, error) && press(mouse, point, button, count, hold > 0, error);
  if (done && hold > 0) {
    done = axle_device_sleep_until(mouse->device, axle_now() + hold, error);
    release(mouse, button);
  }
  return finish(mouse, done, error);
}

bool axle_mouse_drag(axle_mouse *mouse, int from_x, int from_y, int to_x, int to_y, int button,
                     axle_error *error) {
  axle_pointer *pointer = &mouse->pointer;
  axle_point from = {from_x, from_y};
  axle_point to = {to_x, to_y};
  if (!start_at(mouse, from, error) || !axle_pointer_check_point(pointer, to, error) ||
      !press(mouse, from, button, 1, true, error))
    return finish(mouse, false, error);
  bool done = move_to(mouse, to, NULL, error) && axle_drag_prepare_drop(&mouse->drag, error);
  if (!done) {
    /* Letting go here would drop on whatever lies on the way. */
    mouse->device->cleaning_up = true;
    axle_pointer_jump(pointer, from);
    axle_pointer_await_window(pointer, &mouse->drag.source);
  }
  release(mouse, button);
  return finish(mouse, done, error);
}

static int clamp(int64_t value, int size) {
  return value < 0 ? 0 : value >= size ? size - 1 : (int)value;
}

bool axle_mouse_flick(axle_mouse *mouse, int x, int y, int dx, int dy, axle_error *error) {
  axle_point from = {x, y};
  if (!start_at(mouse, from, error) || !press(mouse, from, LEFT, 1, true, error))
    return finish(mouse, false, error);
  axle_point size = mouse->device->pointer->screen_size(mouse->device);
  axle_animation quick = {.from = axle_pointer_position(&mouse->pointer),
                          .to = {clamp((int64_t)x + dx, size.x), clamp((int64_t)y + dy, size.y)},
                          .motion = {80 * AXLE_MILLISECOND, 125, AXLE_LINEAR},
                          .fewest_frames = 10};
  bool done = axle_pointer_animate(&mouse->pointer, quick, error);
  release(mouse, LEFT);
  return finish(mouse, done, error);
}

bool axle_mouse_scroll(axle_mouse *mouse, int dx, int dy, axle_error *error) {
  bool done = axle_device_begin_call(mouse->device, error) &&
              axle_guard_buttons(mouse->device, error) &&
              axle_wheel_scroll(&mouse->pointer, dx, dy, error);
  return finish(mouse, done, error);
}

bool axle_mouse_has_touch(axle_mouse *mouse, axle_error *error) {
  axle_device *device = mouse->device;
  axle_device_reset(device);
  bool has_touch = device->pointer->has_touch && device->pointer->has_touch(device);
  return axle_device_check(device, error) && has_touch;
}

bool axle_mouse_touch(axle_mouse *mouse, int x, int y, double from_radius, double to_radius,
                      double degrees, axle_error *error) {
  axle_touch_gesture gesture = {{x, y}, from_radius, to_radius, degrees};
  bool done = start_at(mouse, gesture.centre, error) &&
              axle_touch_check(&mouse->pointer, gesture, error) &&
              move_to(mouse, gesture.centre, NULL, error) &&
              axle_touch_perform(&mouse->pointer, gesture, error);
  return finish(mouse, done, error);
}

static bool is_held(const axle_mouse *mouse, int button) {
  return button >= 1 && button <= AXLE_BUTTONS && mouse->held_as[button];
}

int axle_mouse_down(axle_mouse *mouse, int button, axle_error *error) {
  if (is_held(mouse, button))
    return 0;
  bool done = axle_device_begin_call(mouse->device, error) &&
              axle_pointer_check_position(&mouse->pointer, error) &&
              press(mouse, axle_pointer_position(&mouse->pointer), button, 1, true, error) &&
              axle_device_check(mouse->device, error);
  if (!done && is_held(mouse, button))
    release(mouse, button);
  axle_device_end_call(mouse->device);
  return done ? 1 : -1;
}

bool axle_mouse_up(axle_mouse *mouse, int button, axle_error *error) {
  if (!is_held(mouse, button))
    return true;
  axle_error ignored;
  axle_device_begin_release(mouse->device);
  if (axle_device_check(mouse->device, &ignored))
    axle_drag_prepare_drop(&mouse->drag, &ignored);
  release(mouse, button);
  mouse->device->cleaning_up = true;
  return finish(mouse, true, error);
}

void axle_mouse_close(axle_mouse *mouse) {
  if (!mouse)
    return;
  axle_error ignored;
  for (int button = 1; button <= AXLE_BUTTONS; button++)
    axle_mouse_up(mouse, button, &ignored);
  mouse->device->connection->close(mouse->device);
  free(mouse);
}
