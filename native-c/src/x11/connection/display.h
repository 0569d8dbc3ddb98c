/* Opens an X display without reading the process's environment, so that several can coexist. */
#ifndef AXLE_X11_CONNECTION_DISPLAY_H
#define AXLE_X11_CONNECTION_DISPLAY_H

#include <xcb/xcb.h>

#include "axle/error.h"

/*
 * Connects to display `name` with its cookie from `authority_file`, which may be NULL or empty.
 * Stores the screen's number in `screen`. Returns NULL on failure; free with xcb_disconnect.
 */
xcb_connection_t *axle_display_connect(const char *name, const char *authority_file, int *screen,
                                       axle_error *error);

/* The screen of that number, or NULL. It lives as long as the connection. */
xcb_screen_t *axle_display_screen(xcb_connection_t *connection, int screen);

/* Whether the server is still there; if not, fills `error`. */
bool axle_display_check(xcb_connection_t *connection, axle_error *error);

#endif
