/* The input driver for sway and other compositors with wlroots' virtual keyboard and pointer. */
#ifndef AXLE_WAYLAND_INPUT_WLR_DRIVER_H
#define AXLE_WAYLAND_INPUT_WLR_DRIVER_H

#include "seat/seat.h"

bool axle_wlr_is_offered(const axle_seat *seat);

/* Makes the seat a keyboard or a mouse. Close it by its connection's `close`, also on failure. */
bool axle_wlr_attach(axle_seat *seat, const axle_wayland_session *session, bool is_keyboard,
                     axle_error *error);

#endif
