/* The keyboard table of the X11 driver. */
#ifndef AXLE_X11_INPUT_XTEST_KEYBOARD_H
#define AXLE_X11_INPUT_XTEST_KEYBOARD_H

#include "x11/connection/input_connection.h"

extern const axle_keyboard_ops AXLE_XTEST_KEYBOARD;

/* Subscribes to changes of the keymap. A keyboard calls it once, before it uses the table. */
bool axle_x11_watch_keymap(axle_x11_connection *connection, axle_error *error);

#endif
