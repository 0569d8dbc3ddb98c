/* The input driver for GNOME Shell, KWin and other compositors that take input through libei. */
#ifndef AXLE_EI_EI_DRIVER_H
#define AXLE_EI_EI_DRIVER_H

#include "seat/seat.h"

/* Makes the seat a keyboard or a mouse. Close it by its connection's `close`, also on failure. */
bool axle_ei_attach(axle_seat *seat, bool is_keyboard, axle_error *error);

#endif
