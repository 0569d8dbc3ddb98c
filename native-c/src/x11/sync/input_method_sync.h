/*
 * Waits for the keys that an application has handed to IBus. The application answers a ping while
 * they are away, so that answer proves nothing about them.
 */
#ifndef AXLE_X11_SYNC_INPUT_METHOD_SYNC_H
#define AXLE_X11_SYNC_INPUT_METHOD_SYNC_H

#include "x11/connection/input_connection.h"
#include "x11/sync/ibus_lookup.h"

typedef struct axle_input_method {
  axle_ibus ibus;
  xcb_window_t window;      /* the last one that was waited for */
  axle_threads bus_threads; /* those of that window's process that read and write D-Bus */
} axle_input_method;

/* Returns whether an input method runs on the display. Call it before the keys are sent. */
bool axle_x11_find_input_method(axle_x11_connection *connection, axle_input_method *method);

/* Call it once the window has read its `key_events`. */
axle_key_delivery axle_x11_sync_input_method(axle_x11_connection *connection,
                                             axle_input_method *method, axle_app_window window,
                                             size_t key_events, int64_t timeout);

#endif
