/* Waits for an application that answers no ping. */
#ifndef AXLE_X11_SYNC_PINGLESS_SYNC_H
#define AXLE_X11_SYNC_PINGLESS_SYNC_H

#include "x11/connection/input_connection.h"

/* Returns what axle_x11_sync_application does. */
bool axle_x11_sync_without_ping(axle_x11_connection *connection, axle_app_window window,
                                int64_t timeout);

#endif
