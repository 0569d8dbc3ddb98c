/* Waits for the window manager, which holds clicks back until it has seen them. */
#ifndef AXLE_X11_SYNC_WINDOW_MANAGER_SYNC_H
#define AXLE_X11_SYNC_WINDOW_MANAGER_SYNC_H

#include "x11/connection/input_connection.h"

/* Waits a limited time. A manager that has never answered is waited for only once. */
void axle_x11_sync_window_manager(axle_x11_connection *connection);

#endif
