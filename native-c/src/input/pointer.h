/* The steps that mouse gestures are made of: moving, animating, and waiting for applications. */
#ifndef AXLE_INPUT_POINTER_H
#define AXLE_INPUT_POINTER_H

#include "driver/device.h"
#include "input/pointer_path.h"

typedef struct axle_pointer {
  axle_device *device;
  bool has_moved;
  axle_point last_move;
} axle_pointer;

/* Fails if the driver cannot read the position and this pointer has not moved yet. */
bool axle_pointer_check_position(const axle_pointer *pointer, axle_error *error);

/* Asks the server if the driver can. Otherwise it returns the end of the last move. */
axle_point axle_pointer_position(axle_pointer *pointer);

/* Fails if the point is off the screen. */
bool axle_pointer_check_point(axle_pointer *pointer, axle_point point, axle_error *error);

void axle_pointer_jump(axle_pointer *pointer, axle_point point);

typedef struct axle_animation {
  axle_point from; /* what axle_pointer_position has just returned */
  axle_point to;
  axle_motion motion;
  int fewest_frames;               /* frames that are late are skipped, down to this many */
  void (*after_frame)(void *data); /* may be NULL */
  void *data;
} axle_animation;

bool axle_pointer_animate(axle_pointer *pointer, axle_animation animation, axle_error *error);

/*
 * Waits only a limited time for an application, because a click may rightly keep it busy for long.
 * One that misses the limit is marked as unable to answer, so that a gesture waits for it once.
 */
void axle_pointer_await_window(axle_pointer *pointer, axle_app_window *window);

/* Waits until that many presses have passed the window manager and reached the window. */
void axle_pointer_await_delivery(axle_pointer *pointer, axle_app_window window, int presses);

/* Returns the driver's code for a button, or 0 on failure. */
unsigned axle_pointer_button_code(axle_pointer *pointer, int button, axle_error *error);

#endif
