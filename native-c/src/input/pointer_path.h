/* Computes where the pointer is in each frame of a move, and when. */
#ifndef AXLE_INPUT_POINTER_PATH_H
#define AXLE_INPUT_POINTER_PATH_H

#include "axle/mouse.h"
#include "driver/point.h"

typedef struct axle_motion {
  int64_t duration;
  int frame_rate;
  axle_easing easing;
} axle_motion;

typedef struct axle_path {
  axle_point from;
  axle_point to;
  axle_motion motion;
  int64_t frames; /* they count from 1; the last is `to`, at the full duration */
} axle_path;

axle_path axle_path_between(axle_point from, axle_point to, axle_motion motion, int fewest_frames);
axle_point axle_path_point(const axle_path *path, int64_t frame);

/* When the frame is due, counted from the start of the move. */
int64_t axle_path_time(const axle_path *path, int64_t frame);

/* The point `distance` pixels from `from` on the way to `to`, or `to` if that is nearer. */
axle_point axle_point_towards(axle_point from, axle_point to, int distance);

/*
 * A neighbouring point on the screen, to step to and back from when an application needs motion.
 * Toolkits merge motion that is queued together, so wait for the application between the steps.
 */
axle_point axle_point_beside(axle_point point);

bool axle_point_equals(axle_point a, axle_point b);

#endif
