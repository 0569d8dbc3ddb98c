/* Gets a socket from the host, waits for a device, and fills the table that both kinds use. */
#include "ei/ei_driver.h"

#include <stdlib.h>

#include "ei/ei_keyboard.h"
#include "ei/ei_pointer.h"
#include "seat/delivery.h"
#include "seat/turns.h"

#define TIME_FOR_A_DEVICE (2 * AXLE_SECOND)

static void close_device(axle_device *device) {
  axle_ei *ei = axle_ei_of(device);
  if (ei) {
    axle_ei_disconnect(ei);
    axle_ei_forget_keymap(ei);
    free(ei);
  }
  axle_seat_close(axle_seat_of(device));
}

static bool has_device(axle_device *device) {
  axle_ei *ei = axle_ei_of(device);
  return device->keyboard ? axle_ei_find(ei, AXLE_EI_KEYS, NULL) != NULL
                          : axle_ei_find(ei, AXLE_EI_ABSOLUTE_POINTER, NULL) &&
                                axle_ei_find(ei, AXLE_EI_BUTTONS, NULL);
}

static bool await_device(axle_device *device, int64_t time, axle_error *error) {
  axle_ei_sync(device);
  int64_t deadline = axle_now() + time;
  /* A wait handles the events that came before it, and then sleeps. */
  while (!has_device(device) && axle_ei_wait(device, deadline))
    axle_ei_sync(device);
  axle_ei_of(device)->has_lost_device = false;
  return axle_device_check(device, error) &&
         (has_device(device) ||
          axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                    "The compositor gives Axle no %s at present. Unlock the screen, and allow "
                    "remote interaction if it asks.",
                    device->keyboard ? "keyboard" : "pointer with absolute motion"));
}

static bool lock(axle_device *device, int64_t deadline, axle_error *error) {
  if (!axle_turn_take(device, deadline, error))
    return false;
  if (!await_device(device, axle_scale_by_load(TIME_FOR_A_DEVICE), error)) {
    axle_turn_end(device);
    return false;
  }
  axle_delivery_begin(axle_seat_of(device));
  return true;
}

static const axle_connection_ops CONNECTION = {.close = close_device,
                                               .check = axle_ei_check,
                                               .wait = axle_ei_wait,
                                               .sync = axle_ei_sync,
                                               .lock = lock,
                                               .unlock = axle_turn_end};

bool axle_ei_attach(axle_seat *seat, bool is_keyboard, axle_error *error) {
  axle_device *device = &seat->device;
  device->connection = &CONNECTION;
  device->keyboard = is_keyboard ? &AXLE_EI_KEYBOARD : NULL;
  device->pointer = is_keyboard ? NULL : &AXLE_EI_POINTER;
  /* First, so that the user is not asked in vain. */
  if (!axle_ei_load(error))
    return false;
  if (!(seat->driver = calloc(1, sizeof(axle_ei))))
    return axle_fail(error, AXLE_ERROR_SYSTEM, "There is no memory left for an input device.");
  int64_t socket = axle_seat_ask(seat, AXLE_ASK_EI_SOCKET, 0, 0);
  if (socket < 0)
    return axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                     "The Wayland compositor at %s offers neither a virtual keyboard and pointer "
                     "nor libei. Use sway, KWin or GNOME Shell.",
                     seat->wayland.socket);
  return axle_ei_connect(seat, (int)socket, error) &&
         await_device(device, axle_scale_by_load(2 * TIME_FOR_A_DEVICE), error);
}
