/* Reads the monotonic clock and the machine's load. */
#include "base/clock.h"

#include <math.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

int64_t axle_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * AXLE_SECOND + now.tv_nsec;
}

int64_t axle_now_ms(void) {
  return axle_now() / AXLE_MILLISECOND;
}

int64_t axle_scale_by_load(int64_t time) {
  double load = 0;
  getloadavg(&load, 1);
  double stretch = load / (double)sysconf(_SC_NPROCESSORS_ONLN);
  return (int64_t)((double)time * fmin(fmax(stretch, 1), 8));
}
