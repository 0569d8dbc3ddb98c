/* Lets the Axle devices of one compositor take turns, and share their latest presses. */
#ifndef AXLE_SEAT_TURNS_H
#define AXLE_SEAT_TURNS_H

#include "seat/seat.h"

/* The connection's `lock` and `unlock`. They do nothing if the socket's folder is read-only. */
bool axle_turn_take(axle_device *device, int64_t deadline, axle_error *error);
void axle_turn_end(axle_device *device);

/* The pointer's `load_presses` and `store_presses`. */
axle_press_history axle_turn_load_presses(axle_device *device);
void axle_turn_store_presses(axle_device *device, const axle_press_history *history);

#endif
