/*
 * A barrier for applications that answer no ping: send an event that makes them ask the server
 * something, and watch for that request.
 */
#ifndef AXLE_INPUT_PROBE_H
#define AXLE_INPUT_PROBE_H

#include "input/receiver.h"

/* Returns as axle_barrier does. */
bool axle_probe(axle_link *link, axle_receiver receiver, int64_t timeout);

#endif
