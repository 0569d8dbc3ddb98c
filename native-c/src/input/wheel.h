/* Scrolling, which X expresses as clicks of four buttons. */
#ifndef AXLE_INPUT_WHEEL_H
#define AXLE_INPUT_WHEEL_H

#include "input/link.h"

/* Positive notches scroll right and down. */
bool axle_wheel_turn(axle_link *link, int dx, int dy, axle_error *error);

#endif
