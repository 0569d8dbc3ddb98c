/* A keyboard of libei's. */
#ifndef AXLE_EI_EI_KEYBOARD_H
#define AXLE_EI_EI_KEYBOARD_H

#include "ei/ei_connection.h"

extern const axle_keyboard_ops AXLE_EI_KEYBOARD;

/* The pointer's `hold_shift`. */
void axle_ei_hold_shift(axle_device *device, bool down);

void axle_ei_forget_keymap(axle_ei *ei);

#endif
