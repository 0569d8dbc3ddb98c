/*
 * All of a display's injected input shares one keyboard state and one pointer, so a string or a
 * gesture holds a lock on the display. The lock is a selection: the server frees it if we die.
 */
#ifndef AXLE_INPUT_TURN_H
#define AXLE_INPUT_TURN_H

#include "input/link.h"

/* Starts a call. axle_turn_end must follow, also on failure. */
bool axle_turn_take(axle_link *link, axle_error *error);

/* Starts a call that goes ahead even without the turn, since it lets go of a key or a button. */
void axle_turn_take_to_release(axle_link *link);

/* Returns when the server has carried out everything that the call sent. */
void axle_turn_end(axle_link *link);

#endif
