/*
 * Injected events are only queued for their receiver. A barrier queues a question behind them, and
 * takes the answer as proof that they have been handled.
 */
#ifndef AXLE_INPUT_BARRIER_H
#define AXLE_INPUT_BARRIER_H

#include "input/receiver.h"

/*
 * Returns true once the receiver has caught up or gone, or has proved unable to answer; false at
 * the time-out or on an interrupt.
 */
bool axle_barrier(axle_link *link, axle_receiver receiver, int64_t timeout);

/* Waits a limited time for the window manager, which holds clicks back until it has seen them. */
void axle_barrier_manager(axle_link *link);

#endif
