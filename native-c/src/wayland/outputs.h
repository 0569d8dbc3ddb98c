/*
 * A compositor's outputs, and the screen that they make up. A point on the screen is a logical
 * point of the layout, less the layout's top left corner, times the largest scale of an output.
 */
#ifndef AXLE_WAYLAND_OUTPUTS_H
#define AXLE_WAYLAND_OUTPUTS_H

#include "wayland/connection.h"

enum { AXLE_WL_MOST_OUTPUTS = 16 };

typedef struct axle_wl_box {
  int x, y, width, height;
} axle_wl_box;

/* The smallest box around both. */
axle_wl_box axle_wl_box_join(axle_wl_box a, axle_wl_box b);

typedef struct axle_wl_output {
  uint32_t name;        /* of its global; 0 for a free slot */
  axle_wl_proxy *proxy; /* the wl_output */
  axle_wl_proxy *xdg;
  axle_wl_box logical;
  int mode_width, mode_height; /* before the transform */
  int transform;               /* wl_output's: an odd one swaps width and height */
} axle_wl_output;

/* Zero it at first. It must not move in memory afterwards. */
typedef struct axle_wl_outputs {
  axle_wl_proxy *manager;
  axle_wl_output slots[AXLE_WL_MOST_OUTPUTS];
  axle_wl_box layout; /* the logical box around all outputs */
  double scale;       /* the largest */
  int width, height;  /* of the screen, in device pixels */
} axle_wl_outputs;

/* Brings all fields up to date, with a round trip. Fails if there is no output. */
bool axle_wl_outputs_update(axle_wl_outputs *outputs, axle_wl_connection *connection,
                            int64_t deadline, axle_error *error);

/* Works out the layout, the scale and the screen's size from the slots. */
void axle_wl_outputs_measure(axle_wl_outputs *outputs);

void axle_wl_outputs_free(axle_wl_outputs *outputs);

#endif
