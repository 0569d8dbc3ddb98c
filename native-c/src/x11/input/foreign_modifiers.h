/* Tells the modifiers that Axle holds from those that a user or another program holds. */
#ifndef AXLE_X11_INPUT_FOREIGN_MODIFIERS_H
#define AXLE_X11_INPUT_FOREIGN_MODIFIERS_H

#include "driver/driver.h"

extern const axle_modifier_ops AXLE_X11_MODIFIERS;

#endif
