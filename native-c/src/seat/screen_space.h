/*
 * Converts device pixels on the screen to a compositor's logical points. A point on the screen is
 * a logical one, less the top left corner of all outputs, times their largest scale.
 */
#ifndef AXLE_SEAT_SCREEN_SPACE_H
#define AXLE_SEAT_SCREEN_SPACE_H

#include "driver/point.h"
#include "wayland/outputs.h"

/* Zeros stand for a screen with no output. */
typedef struct axle_screen_space {
  int count;
  axle_wl_box outputs[AXLE_WL_MOST_OUTPUTS];
  axle_wl_box layout;
  double scale;
} axle_screen_space;

void axle_screen_add(axle_screen_space *screen, axle_wl_box output, double scale);

axle_point axle_screen_size(const axle_screen_space *screen);

/* The logical point that an application turns back into that pixel. */
axle_exact_point axle_screen_to_logical(const axle_screen_space *screen, double x, double y);

/* Outputs of different sizes leave gaps. */
bool axle_screen_shows(const axle_screen_space *screen, axle_point point);

#endif
