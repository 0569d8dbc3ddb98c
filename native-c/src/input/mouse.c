#include "axle/mouse.h"

#include <stdlib.h>
#include <string.h>

#include "input/drag.h"
#include "input/presses.h"
#include "input/turn.h"
#include "input/wheel.h"

enum { LEFT = 1, MILLISECONDS_BETWEEN_PRESSES = 4 };

struct axle_mouse {
  axle_link link;
  axle_motion motion;
  uint8_t held_as[AXLE_BUTTONS + 1]; /* for each button that is down, the physical button */
  axle_drag drag;
};

axle_mouse *axle_mouse_open(const char *display, const char *authority_file,
                            axle_interrupt *interrupt, axle_error *error) {
  axle_mouse *mouse = calloc(1, sizeof *mouse);
  if (!mouse)
    axle_fail(error, AXLE_ERROR_SYSTEM, "There is no memory left for a mouse.");
  else if (axle_link_open(&mouse->link, display, authority_file, interrupt, error))
    return mouse;
  free(mouse);
  return NULL;
}

void axle_mouse_set_motion(axle_mouse *mouse, int64_t duration, int frame_rate, int easing) {
  mouse->motion = (axle_motion){duration, frame_rate, (axle_easing)easing};
}

static bool start_at(axle_mouse *mouse, axle_point point, axle_error *error) {
  return axle_turn_take(&mouse->link, error) &&
         axle_pointer_check_point(&mouse->link, point, error);
}

static bool finish(axle_mouse *mouse, bool done, axle_error *error) {
  axle_turn_end(&mouse->link);
  return done && axle_link_check(&mouse->link, error);
}

bool axle_mouse_position(axle_mouse *mouse, int *x, int *y, axle_error *error) {
  mouse->link.cleaning_up = mouse->link.stalled = false;
  axle_point position = axle_pointer_position(&mouse->link);
  *x = position.x;
  *y = position.y;
  return axle_link_check(&mouse->link, error);
}

static bool any_held(const axle_mouse *mouse) {
  static const uint8_t NONE[AXLE_BUTTONS + 1];
  return memcmp(mouse->held_as, NONE, sizeof NONE) != 0;
}

static bool travel(axle_mouse *mouse, axle_point to, axle_error *error) {
  if (any_held(mouse))
    return axle_drag_travel(&mouse->drag, &mouse->link, to, mouse->motion, error);
  return axle_pointer_glide(
      &mouse->link, (axle_glide){.to = to, .motion = mouse->motion, .fewest_frames = 1}, error);
}

static uint8_t free_button(axle_mouse *mouse, int button, axle_error *error) {
  uint8_t physical = axle_pointer_button(&mouse->link, button, error);
  if (!physical || !mouse->held_as[button])
    return physical;
  axle_fail(error, AXLE_ERROR_ARGUMENT, "Button %d is held down. Release it first.", button);
  return 0;
}

/* A busy GTK 4 loses about one click in twenty if no motion has come since the last one. */
static void stir(axle_link *link, axle_point point) {
  axle_pointer_jump(link, axle_point_beside(point));
  axle_pointer_jump(link, point);
}

/* Goes to `point` and presses `count` times. Unless `stay_down`, the last press is released too. */
static bool press(axle_mouse *mouse, axle_point point, int button, int count, bool stay_down,
                  axle_error *error) {
  axle_link *link = &mouse->link;
  axle_press gesture = {.point = point, .button = button};
  uint8_t physical = free_button(mouse, button, error);
  bool rests = !any_held(mouse) && axle_point_equals(axle_pointer_position(link), point);
  if (!physical || !travel(mouse, point, error) ||
      !axle_presses_keep_apart(link, gesture, count, error))
    return false;
  /* Someone may have moved the pointer while we waited. */
  if (!axle_point_equals(axle_pointer_position(link), point))
    axle_pointer_jump(link, point);
  else if (rests && !stay_down)
    stir(link, point);
  axle_receiver receiver = axle_receiver_under_pointer(link);
  for (int i = 1; i <= count; i++) {
    /* Chromium takes presses with the same time for one. The server keeps the pause, whatever our
     * load. */
    axle_link_fake_after(link, XCB_BUTTON_PRESS, physical,
                         i > 1 ? MILLISECONDS_BETWEEN_PRESSES : 0);
    if (i < count || !stay_down)
      axle_link_fake(link, XCB_BUTTON_RELEASE, physical);
  }
  mouse->held_as[button] = stay_down ? physical : 0;
  axle_presses_note(link, gesture, count);
  axle_pointer_await_delivery(link, receiver, count);
  return true;
}

static void release(axle_mouse *mouse, int button) {
  axle_link *link = &mouse->link;
  axle_link_fake(link, XCB_BUTTON_RELEASE, mouse->held_as[button]);
  mouse->held_as[button] = 0;
  if (!mouse->drag.under_way)
    axle_pointer_await_delivery(link, axle_receiver_under_pointer(link), 1);
  else if (!any_held(mouse))
    axle_drag_end(&mouse->drag, link);
}

bool axle_mouse_move(axle_mouse *mouse, int x, int y, axle_error *error) {
  axle_point to = {x, y};
  return finish(mouse, start_at(mouse, to, error) && travel(mouse, to, error), error);
}

bool axle_mouse_hover(axle_mouse *mouse, int x, int y, axle_error *error) {
  axle_link *link = &mouse->link;
  axle_point to = {x, y};
  bool arrived = start_at(mouse, to, error) && travel(mouse, to, error);
  if (arrived) {
    axle_receiver receiver = axle_receiver_under_pointer(link);
    axle_pointer_jump(link, axle_point_beside(to));
    axle_pointer_catch_up(link, &receiver);
    axle_pointer_jump(link, to);
    axle_pointer_catch_up(link, &receiver);
  }
  return finish(mouse, arrived, error);
}

bool axle_mouse_click(axle_mouse *mouse, int x, int y, int button, int count, int64_t hold,
                      axle_error *error) {
  axle_point point = {x, y};
  bool done = start_at(mouse, point, error) && press(mouse, point, button, count, hold > 0, error);
  if (done && hold > 0) {
    done = axle_link_sleep_until(&mouse->link, axle_now() + hold, error);
    release(mouse, button);
  }
  return finish(mouse, done, error);
}

bool axle_mouse_drag(axle_mouse *mouse, int from_x, int from_y, int to_x, int to_y, int button,
                     axle_error *error) {
  axle_link *link = &mouse->link;
  axle_point from = {from_x, from_y};
  axle_point to = {to_x, to_y};
  if (!start_at(mouse, from, error) || !axle_pointer_check_point(link, to, error) ||
      !press(mouse, from, button, 1, true, error))
    return finish(mouse, false, error);
  bool done = travel(mouse, to, error) && axle_drag_settle(&mouse->drag, link, error);
  if (!done) {
    /* Letting go here would drop on whatever lies on the way. */
    link->cleaning_up = true;
    axle_pointer_jump(link, from);
    axle_pointer_catch_up(link, &mouse->drag.source);
  }
  release(mouse, button);
  return finish(mouse, done, error);
}

static int clamp(int64_t value, int size) {
  return value < 0 ? 0 : value >= size ? size - 1 : (int)value;
}

bool axle_mouse_flick(axle_mouse *mouse, int x, int y, int dx, int dy, axle_error *error) {
  const axle_motion quick = {80 * AXLE_MILLISECOND, 125, AXLE_LINEAR};
  axle_point from = {x, y};
  if (!start_at(mouse, from, error) || !press(mouse, from, LEFT, 1, true, error))
    return finish(mouse, false, error);
  axle_point size = axle_pointer_screen_size(&mouse->link);
  axle_point to = {clamp((int64_t)x + dx, size.x), clamp((int64_t)y + dy, size.y)};
  bool done = axle_pointer_glide(
      &mouse->link, (axle_glide){.to = to, .motion = quick, .fewest_frames = 10}, error);
  release(mouse, LEFT);
  return finish(mouse, done, error);
}

bool axle_mouse_scroll(axle_mouse *mouse, int dx, int dy, axle_error *error) {
  bool done = axle_turn_take(&mouse->link, error) && axle_wheel_turn(&mouse->link, dx, dy, error);
  return finish(mouse, done, error);
}

static bool is_held(const axle_mouse *mouse, int button) {
  return button >= 1 && button <= AXLE_BUTTONS && mouse->held_as[button];
}

int axle_mouse_down(axle_mouse *mouse, int button, axle_error *error) {
  if (is_held(mouse, button))
    return 0;
  bool done = axle_turn_take(&mouse->link, error) &&
              press(mouse, axle_pointer_position(&mouse->link), button, 1, true, error) &&
              axle_link_check(&mouse->link, error);
  if (!done && is_held(mouse, button))
    release(mouse, button);
  axle_turn_end(&mouse->link);
  return done ? 1 : -1;
}

bool axle_mouse_up(axle_mouse *mouse, int button, axle_error *error) {
  if (!is_held(mouse, button))
    return true;
  axle_error ignored;
  axle_turn_take_to_release(&mouse->link);
  if (axle_link_check(&mouse->link, &ignored))
    axle_drag_settle(&mouse->drag, &mouse->link, &ignored);
  release(mouse, button);
  mouse->link.cleaning_up = true;
  return finish(mouse, true, error);
}

void axle_mouse_close(axle_mouse *mouse) {
  if (!mouse)
    return;
  axle_error ignored;
  for (int button = 1; button <= AXLE_BUTTONS; button++)
    axle_mouse_up(mouse, button, &ignored);
  axle_link_close(&mouse->link);
  free(mouse);
}
