/* Finds out whether a window manager is running, as part of a batch of requests. */
#ifndef AXLE_X11_WINDOWS_WINDOW_MANAGER_H
#define AXLE_X11_WINDOWS_WINDOW_MANAGER_H

#include "x11/connection/batch_connection.h"

typedef struct axle_manager_query {
  unsigned check, root_attributes;
} axle_manager_query;

axle_manager_query axle_windows_ask_manager(axle_windows *windows);

/* Takes the answer: a window of the window manager's own, or none if no manager is running. */
xcb_window_t axle_windows_take_manager(axle_windows *windows, axle_manager_query asked);

#endif
