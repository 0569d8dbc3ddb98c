/* A keyboard of the virtual-keyboard protocol. */
#ifndef AXLE_WAYLAND_INPUT_WLR_KEYBOARD_H
#define AXLE_WAYLAND_INPUT_WLR_KEYBOARD_H

#include "wayland/input/wlr_state.h"

extern const axle_wl_interface AXLE_WLR_KEYBOARD_MANAGER;
extern const axle_keyboard_ops AXLE_WLR_KEYBOARD;

bool axle_wlr_create_keyboard(axle_seat *seat, axle_error *error);

/* The pointer's `hold_shift`. */
void axle_wlr_hold_shift(axle_device *device, bool down);

#endif
