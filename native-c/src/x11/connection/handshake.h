/* Connects to an X server within a time limit. XCB would wait for a stopped one for ever. */
#ifndef AXLE_X11_CONNECTION_HANDSHAKE_H
#define AXLE_X11_CONNECTION_HANDSHAKE_H

#include <X11/Xauth.h>
#include <xcb/xcb.h>

enum { AXLE_HANDSHAKE_SECONDS = 10 };

/*
 * Takes over `cookie`, which may be NULL. Returns what xcb_connect would, or NULL if the server is
 * silent or there is no thread to wait for it.
 */
xcb_connection_t *axle_display_handshake(const char *name, Xauth *cookie, int *screen);

#endif
