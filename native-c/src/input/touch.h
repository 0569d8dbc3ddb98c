/* Gestures of two fingers that stay opposite each other: pinching and turning. */
#ifndef AXLE_INPUT_TOUCH_H
#define AXLE_INPUT_TOUCH_H

#include "input/pointer.h"

typedef struct axle_touch_gesture {
  axle_point centre;
  double from_radius;
  double to_radius;
  double degrees; /* clockwise, from the horizontal */
} axle_touch_gesture;

/* Fails if the driver has no touch, or a finger would leave the screen. */
bool axle_touch_check(axle_pointer *pointer, axle_touch_gesture gesture, axle_error *error);

/* The pointer is at the centre. The fingers come up however it ends. */
bool axle_touch_perform(axle_pointer *pointer, axle_touch_gesture gesture, axle_error *error);

#endif
