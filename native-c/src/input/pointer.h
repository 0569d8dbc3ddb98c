/* The pointer's place, and moving it. */
#ifndef AXLE_INPUT_POINTER_H
#define AXLE_INPUT_POINTER_H

#include "input/barrier.h"
#include "input/path.h"

enum { AXLE_BUTTONS = 10 };

axle_point axle_pointer_position(axle_link *link);

/* The screen's width and height, as they are now. */
axle_point axle_pointer_screen_size(axle_link *link);

bool axle_pointer_check_point(axle_link *link, axle_point point, axle_error *error);
void axle_pointer_jump(axle_link *link, axle_point point);

typedef struct axle_glide {
  axle_point to;
  axle_motion motion;
  int fewest_frames; /* frames that are late are skipped, down to this many */
  void (*after_frame)(axle_link *link, void *data); /* may be NULL */
  void *data;
} axle_glide;

/* Moves from where the pointer is. */
bool axle_pointer_glide(axle_link *link, axle_glide glide, axle_error *error);

/*
 * Waits a limited time for an application: a click may rightly keep it busy for long. One that
 * misses the limit is marked as unable to answer, so that a gesture waits for it once.
 */
void axle_pointer_catch_up(axle_link *link, axle_receiver *receiver);

void axle_pointer_await_delivery(axle_link *link, axle_receiver receiver, int presses);

/* The button to inject so that applications see `button`, or 0 on failure. */
uint8_t axle_pointer_button(axle_link *link, int button, axle_error *error);

#endif
