/*
 * Injected events are only queued for their receiver. A barrier queues a question behind them, and
 * takes the answer as proof that they have been handled.
 */
#ifndef AXLE_INPUT_BARRIER_H
#define AXLE_INPUT_BARRIER_H

#include "input/link.h"

/* An application's top-level window, or XCB_NONE in `id`. */
typedef struct axle_receiver {
  xcb_window_t id;
  bool answers_pings;
} axle_receiver;

axle_receiver axle_receiver_of_keys(axle_link *link);
axle_receiver axle_receiver_under_pointer(axle_link *link);

/*
 * Returns true once the receiver has caught up or gone, or if there is no way to ask it; false at
 * the time-out or on an interrupt.
 */
bool axle_barrier_ping(axle_link *link, axle_receiver receiver, int64_t timeout);

/* The same, with a second way to ask those that know no ping, such as Swing, Tk and xterm. */
bool axle_barrier_keys(axle_link *link, axle_receiver receiver, int64_t timeout);

/* Waits a limited time for the window manager, which holds clicks back until it has seen them. */
void axle_barrier_manager(axle_link *link);

#endif
