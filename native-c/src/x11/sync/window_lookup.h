/* Finds the top-level window that injected events go to, and its toolkit's quirks. */
#ifndef AXLE_X11_SYNC_WINDOW_LOOKUP_H
#define AXLE_X11_SYNC_WINDOW_LOOKUP_H

#include "x11/connection/input_connection.h"

axle_app_window axle_x11_focused_window(axle_x11_connection *connection);
axle_app_window axle_x11_window_under_pointer(axle_x11_connection *connection);

/* The quirks of the toolkit that the window's role names, or else the window's own. */
axle_quirks axle_x11_content_quirks(axle_x11_connection *connection, axle_app_window window);

bool axle_x11_window_contains(axle_x11_connection *connection, xcb_window_t window,
                              axle_point point);

#endif
