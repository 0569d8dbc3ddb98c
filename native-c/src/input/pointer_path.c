/* The arithmetic of straight pointer paths, with easing. */
#include "input/pointer_path.h"

#include <math.h>

axle_path axle_path_between(axle_point from, axle_point to, axle_motion motion, int fewest_frames) {
  int64_t frames = llround((double)motion.duration / 1e9 * motion.frame_rate);
  return (axle_path){from, to, motion, frames > fewest_frames ? frames : fewest_frames};
}

static double ease(axle_easing easing, double time) {
  switch (easing) {
  case AXLE_EASE_IN:
    return time * time;
  case AXLE_EASE_OUT:
    return time * (2 - time);
  case AXLE_EASE_IN_OUT:
    return time * time * (3 - 2 * time);
  default:
    return time;
  }
}

static axle_point between(axle_point from, axle_point to, double part) {
  return (axle_point){from.x + (int)lround((to.x - from.x) * part),
                      from.y + (int)lround((to.y - from.y) * part)};
}

axle_point axle_path_point(const axle_path *path, int64_t frame) {
  return between(path->from, path->to,
                 ease(path->motion.easing, (double)frame / (double)path->frames));
}

int64_t axle_path_time(const axle_path *path, int64_t frame) {
  return llround((double)path->motion.duration * ((double)frame / (double)path->frames));
}

axle_point axle_point_towards(axle_point from, axle_point to, int distance) {
  double whole = hypot(to.x - from.x, to.y - from.y);
  return whole <= distance ? to : between(from, to, distance / whole);
}

axle_point axle_point_beside(axle_point point) {
  return (axle_point){point.x > 0 ? point.x - 1 : 1, point.y};
}

bool axle_point_equals(axle_point a, axle_point b) {
  return a.x == b.x && a.y == b.y;
}
