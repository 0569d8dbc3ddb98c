/* The lock that lets one call at a time send input to a display, across processes. */
#ifndef AXLE_X11_INPUT_INPUT_LOCK_H
#define AXLE_X11_INPUT_INPUT_LOCK_H

#include "x11/connection/input_connection.h"

bool axle_x11_lock_input(axle_x11_connection *connection, int64_t deadline, axle_error *error);
void axle_x11_unlock_input(axle_x11_connection *connection);

#endif
