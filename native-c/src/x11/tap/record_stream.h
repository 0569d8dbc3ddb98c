/* The stream of recorded events and requests that the server sends to a tap. */
#ifndef AXLE_X11_TAP_RECORD_STREAM_H
#define AXLE_X11_TAP_RECORD_STREAM_H

#include "x11/tap/tap_state.h"

/* Replaces the reply being read with the next. Returns false if none has come. */
bool axle_tap_take_reply(axle_tap *tap);

#endif
