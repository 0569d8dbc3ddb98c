/* Binds the compositor's first seat, and fills the table that both kinds of device use. */
#include "wayland/input/wlr_driver.h"

#include <stdio.h>
#include <stdlib.h>

#include "seat/delivery.h"
#include "seat/turns.h"
#include "wayland/input/wlr_keyboard.h"
#include "wayland/input/wlr_pointer.h"

enum { SEAT_VERSION = 3, SEAT_CAPABILITIES = 0, HAS_KEYBOARD = 2 };

static void close_device(axle_device *device) {
  axle_wlr *wlr = axle_wlr_of(device);
  if (wlr) {
    axle_wl_free(wlr->pointer);
    axle_wl_free(wlr->keyboard);
    axle_wl_free(wlr->seat);
    xkb_state_unref(wlr->state);
    axle_own_keymap_free(&wlr->keymap);
    free(wlr);
  }
  axle_seat_close(axle_seat_of(device));
}

static bool await_events(axle_device *device, int64_t deadline) {
  return axle_seat_wait(axle_seat_of(device), deadline, -1);
}

static bool lock(axle_device *device, int64_t deadline, axle_error *error) {
  if (!axle_turn_take(device, deadline, error))
    return false;
  axle_seat_sync(device);
  axle_delivery_begin(axle_seat_of(device));
  return true;
}

static const axle_connection_ops CONNECTION = {.close = close_device,
                                               .check = axle_seat_check,
                                               .wait = await_events,
                                               .sync = axle_seat_sync,
                                               .lock = lock,
                                               .unlock = axle_turn_end};

static int on_seat(void *data, axle_wl_proxy *proxy, uint32_t opcode,
                   const axle_wl_message *message, axle_wl_argument *arguments) {
  (void)proxy, (void)message;
  if (opcode == SEAT_CAPABILITIES)
    ((axle_wlr *)data)->seat_has_keyboard = arguments[0].u & HAS_KEYBOARD;
  return 0;
}

bool axle_wlr_is_offered(const axle_seat *seat) {
  const axle_wl_global *global = axle_wl_find(&seat->wayland, axle_wl.seat->name);
  return global && global->version >= SEAT_VERSION &&
         axle_wl_find(&seat->wayland, AXLE_WLR_KEYBOARD_MANAGER.name) &&
         axle_wl_find(&seat->wayland, AXLE_WLR_POINTER_MANAGER.name);
}

bool axle_wlr_attach(axle_seat *seat, const axle_wayland_session *session, bool is_keyboard,
                     axle_error *error) {
  axle_device *device = &seat->device;
  device->connection = &CONNECTION;
  axle_wlr *wlr = seat->driver = calloc(1, sizeof *wlr);
  if (!wlr || !(wlr->seat = axle_wl_bind(&seat->wayland, axle_wl.seat, SEAT_VERSION)))
    return axle_fail(error, AXLE_ERROR_SYSTEM, "There is no memory left for an input device.");
  snprintf(wlr->layout, sizeof wlr->layout, "%s", session->layout);
  snprintf(wlr->variant, sizeof wlr->variant, "%s", session->variant);
  snprintf(wlr->options, sizeof wlr->options, "%s", session->options);
  axle_wl_listen(wlr->seat, on_seat, wlr);
  axle_seat_sync(device);
  if (!axle_device_check(device, error))
    return false;
  if (is_keyboard) {
    device->keyboard = &AXLE_WLR_KEYBOARD;
    return axle_wlr_create_keyboard(seat, error);
  }
  device->pointer = &AXLE_WLR_POINTER;
  return axle_wlr_create_pointer(seat, error);
}
