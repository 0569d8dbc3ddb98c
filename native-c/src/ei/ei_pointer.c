/* A device's regions are the monitors that it reaches, in logical points. */
#include "ei/ei_pointer.h"

#include "ei/ei_keyboard.h"
#include "seat/turns.h"

enum { STEPS_PER_NOTCH = 120 };

static void add_regions(axle_screen_space *screen, struct ei_device *device) {
  struct ei_region *region;
  for (size_t i = 0; (region = axle_libei.device_get_region(device, i)); i++) {
    axle_wl_box box = {(int)axle_libei.region_get_x(region), (int)axle_libei.region_get_y(region),
                       (int)axle_libei.region_get_width(region),
                       (int)axle_libei.region_get_height(region)};
    axle_screen_add(screen, box, axle_libei.region_get_physical_scale(region));
  }
}

static axle_point screen_size(axle_device *device) {
  axle_screen_space *screen = &axle_seat_of(device)->screen;
  axle_ei *ei = axle_ei_of(device);
  *screen = (axle_screen_space){0};
  for (axle_ei_slot *slot = ei->slots; slot < ei->slots + AXLE_EI_MOST_DEVICES; slot++)
    if (slot->is_resumed &&
        axle_libei.device_has_capability(slot->device, AXLE_EI_ABSOLUTE_POINTER))
      add_regions(screen, slot->device);
  /* Mutter names a scale also where its layout is in device pixels. The outputs' sizes tell. */
  if (axle_seat_update_outputs(axle_seat_of(device)))
    screen->scale = axle_seat_of(device)->outputs.scale;
  return axle_screen_size(screen);
}

static void move(axle_device *device, axle_point to) {
  axle_seat *seat = axle_seat_of(device);
  axle_ei *ei = seat->driver;
  axle_ei_make_room(device);
  axle_exact_point at = axle_screen_to_logical(&seat->screen, to.x, to.y);
  struct ei_device *pointer = axle_ei_find(ei, AXLE_EI_ABSOLUTE_POINTER, &at);
  if (!pointer)
    return;
  axle_seat_begin_event(seat, 0);
  axle_libei.device_pointer_motion_absolute(pointer, at.x, at.y);
  axle_ei_frame(ei, pointer);
  seat->has_moved = true;
  seat->position = to;
}

/* Mutter merges the moves of one frame unless another event parts them, even a scroll by zero. */
static void end_move(axle_device *device) {
  axle_ei *ei = axle_ei_of(device);
  struct ei_device *pointer = axle_ei_find(ei, AXLE_EI_SCROLL, NULL);
  if (!pointer)
    return;
  axle_libei.device_scroll_delta(pointer, 0, 0);
  axle_ei_frame(ei, pointer);
}

static void send_button(axle_device *device, unsigned code, bool down, uint32_t delay_ms) {
  axle_ei *ei = axle_ei_of(device);
  axle_point notch = axle_seat_notch(code);
  bool is_wheel = notch.x || notch.y;
  if (is_wheel && !down)
    return;
  axle_ei_make_room(device);
  axle_seat_begin_event(axle_seat_of(device), delay_ms);
  /* Always the first, so that a button comes up on the device where it went down. */
  struct ei_device *pointer = axle_ei_find(ei, is_wheel ? AXLE_EI_SCROLL : AXLE_EI_BUTTONS, NULL);
  if (!pointer || (down && ei->has_lost_device))
    return;
  if (is_wheel)
    axle_libei.device_scroll_discrete(pointer, notch.x * STEPS_PER_NOTCH,
                                      notch.y * STEPS_PER_NOTCH);
  else
    axle_libei.device_button_button(pointer, code, down);
  axle_ei_frame(ei, pointer);
}

static bool has_touch(axle_device *device) {
  axle_ei_sync(device);
  return axle_ei_find(axle_ei_of(device), AXLE_EI_TOUCH, NULL);
}

static void lift_fingers(axle_seat *seat) {
  axle_ei *ei = seat->driver;
  for (int i = 0; i < 2; i++) {
    if (!ei->fingers[i])
      continue;
    axle_seat_begin_event(seat, 0);
    axle_libei.touch_up(ei->fingers[i]);
    axle_ei_frame(ei, axle_libei.touch_get_device(ei->fingers[i]));
    axle_libei.touch_unref(ei->fingers[i]);
    ei->fingers[i] = NULL;
  }
}

static bool touch(axle_device *device, const axle_exact_point fingers[2]) {
  axle_seat *seat = axle_seat_of(device);
  axle_ei *ei = seat->driver;
  if (!fingers) {
    lift_fingers(seat);
    return true;
  }
  axle_ei_make_room(device);
  for (int i = 0; i < 2; i++) {
    axle_exact_point at = axle_screen_to_logical(&seat->screen, fingers[i].x, fingers[i].y);
    struct ei_device *screen = axle_ei_find(ei, AXLE_EI_TOUCH, &at);
    if (!screen)
      return false;
    if (ei->fingers[i])
      axle_libei.touch_motion(ei->fingers[i], at.x, at.y);
    else if ((ei->fingers[i] = axle_libei.device_touch_new(screen)))
      axle_libei.touch_down(ei->fingers[i], at.x, at.y);
    else
      return false;
    axle_seat_begin_event(seat, 0);
  }
  axle_ei_frame(ei, axle_libei.touch_get_device(ei->fingers[0]));
  return true;
}

const axle_pointer_ops AXLE_EI_POINTER = {.screen_size = screen_size,
                                          .shows = axle_seat_shows,
                                          .move = move,
                                          .end_move = end_move,
                                          .button_code = axle_seat_button_code,
                                          .send_button = send_button,
                                          .hold_shift = axle_ei_hold_shift,
                                          .load_presses = axle_turn_load_presses,
                                          .store_presses = axle_turn_store_presses,
                                          .has_touch = has_touch,
                                          .touch = touch};
