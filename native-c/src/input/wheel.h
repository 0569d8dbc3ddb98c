/* Scrolling with the mouse wheel. */
#ifndef AXLE_INPUT_WHEEL_H
#define AXLE_INPUT_WHEEL_H

#include "input/pointer.h"

/* Positive notches scroll right and down. */
bool axle_wheel_scroll(axle_pointer *pointer, int dx, int dy, axle_error *error);

#endif
