/* The state of a device of the wlroots driver. */
#ifndef AXLE_WAYLAND_INPUT_WLR_STATE_H
#define AXLE_WAYLAND_INPUT_WLR_STATE_H

#include "seat/seat.h"
#include "wayland/input/own_keymap.h"

enum { AXLE_WLR_LONGEST_NAME = 256 };

typedef struct axle_wlr {
  axle_wl_proxy *seat;
  bool seat_has_keyboard;

  char layout[AXLE_WLR_LONGEST_NAME], variant[AXLE_WLR_LONGEST_NAME],
      options[AXLE_WLR_LONGEST_NAME];
  axle_wl_proxy *keyboard; /* a mouse gets one when it first needs Shift */
  axle_own_keymap keymap;
  struct xkb_state *state;
  axle_bindings uploaded;

  axle_wl_proxy *pointer;
} axle_wlr;

static inline axle_wlr *axle_wlr_of(axle_device *device) {
  return axle_seat_of(device)->driver;
}

#endif
