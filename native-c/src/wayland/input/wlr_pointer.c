/* Absolute motion is a fraction of the box around all outputs. */
#include "wayland/input/wlr_pointer.h"

#include <math.h>

#include "seat/turns.h"
#include "wayland/input/wlr_keyboard.h"

enum { MANAGER_CREATE };
enum { MOTION_ABSOLUTE = 1, BUTTON, FRAME = 4, AXIS_DISCRETE = 7 };
enum { VERTICAL, HORIZONTAL };
enum { STEPS_PER_PIXEL = 1024, FIXED_DEGREES_PER_NOTCH = 15 * 256 };

static const axle_wl_message MANAGER_REQUESTS[] = {
    {"create_virtual_pointer", "?on", AXLE_WL_UNTYPED}};
const axle_wl_interface AXLE_WLR_POINTER_MANAGER = {"zwlr_virtual_pointer_manager_v1", 1,
                                                    AXLE_WL_MESSAGES(MANAGER_REQUESTS), 0, NULL};

static const axle_wl_message REQUESTS[] = {
    {"motion", "uff", AXLE_WL_UNTYPED},   {"motion_absolute", "uuuuu", AXLE_WL_UNTYPED},
    {"button", "uuu", AXLE_WL_UNTYPED},   {"axis", "uuf", AXLE_WL_UNTYPED},
    {"frame", "", AXLE_WL_UNTYPED},       {"axis_source", "u", AXLE_WL_UNTYPED},
    {"axis_stop", "uu", AXLE_WL_UNTYPED}, {"axis_discrete", "uufi", AXLE_WL_UNTYPED}};
static const axle_wl_interface POINTER = {"zwlr_virtual_pointer_v1", 1, AXLE_WL_MESSAGES(REQUESTS),
                                          0, NULL};

bool axle_wlr_create_pointer(axle_seat *seat, axle_error *error) {
  axle_wlr *wlr = seat->driver;
  if (!axle_wl_outputs_update(&seat->outputs, &seat->wayland, axle_now() + AXLE_WL_TIMEOUT, error))
    return false;
  axle_wl_proxy *manager = axle_wl_bind(&seat->wayland, &AXLE_WLR_POINTER_MANAGER, 1);
  if (manager)
    wlr->pointer = axle_wl.create(manager, MANAGER_CREATE, &POINTER, 1, wlr->seat, NULL);
  axle_wl_free(manager);
  return wlr->pointer || axle_fail(error, AXLE_ERROR_SYSTEM, "Cannot create a virtual pointer.");
}

static axle_point screen_size(axle_device *device) {
  axle_seat *seat = axle_seat_of(device);
  seat->screen = (axle_screen_space){0};
  if (axle_seat_update_outputs(seat))
    for (int i = 0; i < AXLE_WL_MOST_OUTPUTS; i++)
      axle_screen_add(&seat->screen, seat->outputs.slots[i].logical, seat->outputs.scale);
  return axle_screen_size(&seat->screen);
}

static void move(axle_device *device, axle_point to) {
  axle_seat *seat = axle_seat_of(device);
  axle_wl_proxy *pointer = axle_wlr_of(device)->pointer;
  if (!seat->screen.count)
    return;
  axle_wl_box layout = seat->screen.layout;
  axle_exact_point at = axle_screen_to_logical(&seat->screen, to.x, to.y);
  axle_seat_begin_event(seat, 0);
  axle_wl.send(pointer, MOTION_ABSOLUTE, (uint32_t)axle_now_ms(),
               (uint32_t)lround((at.x - layout.x) * STEPS_PER_PIXEL),
               (uint32_t)lround((at.y - layout.y) * STEPS_PER_PIXEL),
               (uint32_t)layout.width * STEPS_PER_PIXEL, (uint32_t)layout.height * STEPS_PER_PIXEL);
  axle_wl.send(pointer, FRAME);
  seat->has_moved = true;
  seat->position = to;
}

static void send_button(axle_device *device, unsigned code, bool down, uint32_t delay_ms) {
  axle_wl_proxy *pointer = axle_wlr_of(device)->pointer;
  axle_point notch = axle_seat_notch(code);
  int steps = notch.x + notch.y;
  if (steps && !down)
    return;
  axle_seat_begin_event(axle_seat_of(device), delay_ms);
  if (steps)
    axle_wl.send(pointer, AXIS_DISCRETE, (uint32_t)axle_now_ms(), notch.x ? HORIZONTAL : VERTICAL,
                 steps * FIXED_DEGREES_PER_NOTCH, steps);
  else
    axle_wl.send(pointer, BUTTON, (uint32_t)axle_now_ms(), code, (uint32_t)down);
  axle_wl.send(pointer, FRAME);
}

const axle_pointer_ops AXLE_WLR_POINTER = {.screen_size = screen_size,
                                           .shows = axle_seat_shows,
                                           .move = move,
                                           .button_code = axle_seat_button_code,
                                           .send_button = send_button,
                                           .hold_shift = axle_wlr_hold_shift,
                                           .load_presses = axle_turn_load_presses,
                                           .store_presses = axle_turn_store_presses};
