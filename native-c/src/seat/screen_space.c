/* Keeps the outputs' boxes, and converts points. */
#include "seat/screen_space.h"

#include <math.h>

void axle_screen_add(axle_screen_space *screen, axle_wl_box output, double scale) {
  if (screen->count == AXLE_WL_MOST_OUTPUTS || output.width <= 0 || output.height <= 0)
    return;
  screen->layout = screen->count ? axle_wl_box_join(screen->layout, output) : output;
  screen->outputs[screen->count++] = output;
  screen->scale = fmax(screen->scale, scale);
}

axle_point axle_screen_size(const axle_screen_space *screen) {
  return (axle_point){(int)lround(screen->layout.width * screen->scale),
                      (int)lround(screen->layout.height * screen->scale)};
}

/*
 * Applications get 256ths of a logical pixel, so this rounds up to one. A little more keeps the
 * compositor's own arithmetic from landing just short of it.
 */
static double inside_pixel(double pixel, double scale) {
  return (ceil(pixel * 256 / scale - 1e-6) + 0.25) / 256;
}

axle_exact_point axle_screen_to_logical(const axle_screen_space *screen, double x, double y) {
  return (axle_exact_point){screen->layout.x + inside_pixel(x, screen->scale),
                            screen->layout.y + inside_pixel(y, screen->scale)};
}

bool axle_screen_shows(const axle_screen_space *screen, axle_point point) {
  axle_exact_point at = axle_screen_to_logical(screen, point.x, point.y);
  for (const axle_wl_box *box = screen->outputs; box < screen->outputs + screen->count; box++)
    if (at.x >= box->x && at.y >= box->y && at.x < box->x + box->width &&
        at.y < box->y + box->height)
      return true;
  return false;
}
