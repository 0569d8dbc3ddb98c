/* Turns the frame of one output into pixels of the screen. Nothing here needs a compositor. */
#ifndef AXLE_WAYLAND_CAPTURE_FRAME_H
#define AXLE_WAYLAND_CAPTURE_FRAME_H

#include "wayland/outputs.h"

typedef struct axle_frame {
  const uint8_t *bytes;
  uint32_t format; /* wl_shm's */
  int width, height, stride;
  int transform; /* the output's */
  bool is_upside_down;
} axle_frame;

/* The size of a pixel in that format, or 0 if Axle cannot read it. */
int axle_frame_pixel_size(uint32_t format);

/* The part that two boxes share. It has no positive width or height if there is none. */
axle_wl_box axle_frame_overlap(axle_wl_box a, axle_wl_box b);

/* Draws a frame that fills `place` on the screen into `pixels`, which hold `area`. */
void axle_frame_draw(const axle_frame *frame, axle_wl_box place, axle_wl_box area,
                     uint32_t *pixels);

#endif
