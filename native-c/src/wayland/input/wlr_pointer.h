/* A mouse of wlroots' virtual-pointer protocol. */
#ifndef AXLE_WAYLAND_INPUT_WLR_POINTER_H
#define AXLE_WAYLAND_INPUT_WLR_POINTER_H

#include "wayland/input/wlr_state.h"

extern const axle_wl_interface AXLE_WLR_POINTER_MANAGER;
extern const axle_pointer_ops AXLE_WLR_POINTER;

bool axle_wlr_create_pointer(axle_seat *seat, axle_error *error);

#endif
