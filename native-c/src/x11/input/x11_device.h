/* What the X11 driver keeps for one keyboard or mouse. */
#ifndef AXLE_X11_INPUT_X11_DEVICE_H
#define AXLE_X11_INPUT_X11_DEVICE_H

#include "x11/connection/request_recorder.h"
#include "x11/input/spare_keycodes.h"
#include "x11/sync/input_method_sync.h"

typedef struct axle_x11_device {
  axle_x11_connection connection; /* first, because it starts with the axle_device */

  /* A keyboard's state. */
  axle_layout *layout; /* kept until the keymap changes */
  axle_spare_keycodes spares;
  axle_input_method input_method;

  /* A mouse's state. */
  uint8_t held_shift; /* the Shift key that it holds for the wheel, or 0 */
  axle_request_recorder dnd_recorder;
} axle_x11_device;

static inline axle_x11_device *axle_x11_device_of(axle_device *device) {
  return (axle_x11_device *)device;
}

static inline axle_x11_connection *axle_x11_connection_of(axle_device *device) {
  return &axle_x11_device_of(device)->connection;
}

#endif
