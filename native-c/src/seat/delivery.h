/* Waits until an application of a Wayland session has handled its input. */
#ifndef AXLE_SEAT_DELIVERY_H
#define AXLE_SEAT_DELIVERY_H

#include "seat/seat.h"

/* A window's id is its process. Where that is not known, it stands for all of the session's. */
extern const axle_window_ops AXLE_SEAT_WINDOWS;

/* Starts a call, after a sync. What a client has left unread until now does not count. */
void axle_delivery_begin(axle_seat *seat);

/* Gives the clients time to ask for the events of a device that the seat has just gained. */
void axle_delivery_introduce(axle_seat *seat);

/* Waits until every client has room for an event that goes to all. */
bool axle_delivery_await_room(axle_seat *seat, axle_error *error);

/* The keyboard's `find_input_method` and `await_input_method`. */
bool axle_delivery_find_input_method(axle_device *device);
axle_key_delivery axle_delivery_await_input_method(axle_device *device, axle_app_window window,
                                                   size_t key_events, int64_t timeout);

#endif
