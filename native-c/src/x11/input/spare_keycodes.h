/*
 * Binds keysyms to unused key codes in the server's keymap. Each change costs the window manager
 * about 0.1 s, so all keys change in one request. The bindings are also stored on the root window,
 * where the next caller finds them if this one is killed.
 */
#ifndef AXLE_X11_INPUT_SPARE_KEYCODES_H
#define AXLE_X11_INPUT_SPARE_KEYCODES_H

#include "keys/key_encoder.h"
#include "x11/connection/input_connection.h"

typedef struct axle_spare_keycodes {
  uint16_t device;
  uint8_t type; /* the index of the key type that borrowed keys get */
  uint8_t levels;
  axle_bindings installed;
} axle_spare_keycodes;

/* Chooses the device, and the key type with the most levels that the layout can reach. */
void axle_spare_keycodes_prepare(axle_spare_keycodes *spares, axle_x11_connection *connection,
                                 const axle_layout *layout);

/* Reads what earlier calls left installed. */
void axle_spare_keycodes_load(axle_spare_keycodes *spares, axle_x11_connection *connection);

bool axle_spare_keycodes_bind(axle_spare_keycodes *spares, axle_x11_connection *connection,
                              const axle_bindings *wanted, axle_error *error);

#endif
