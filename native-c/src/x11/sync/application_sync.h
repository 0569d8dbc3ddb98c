/*
 * Waits until an application has handled the injected events, which the server only queues for it.
 * A question is queued behind them, and the answer proves that they have been handled.
 */
#ifndef AXLE_X11_SYNC_APPLICATION_SYNC_H
#define AXLE_X11_SYNC_APPLICATION_SYNC_H

#include "x11/connection/input_connection.h"

/*
 * Returns true once the window has caught up or gone, or has proved unable to answer. Returns false
 * after `timeout` or on an interrupt.
 */
bool axle_x11_sync_application(axle_x11_connection *connection, axle_app_window window,
                               int64_t timeout);

#endif
