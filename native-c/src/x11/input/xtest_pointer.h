/* The pointer table of the X11 driver. */
#ifndef AXLE_X11_INPUT_XTEST_POINTER_H
#define AXLE_X11_INPUT_XTEST_POINTER_H

#include "driver/driver.h"

extern const axle_pointer_ops AXLE_XTEST_POINTER;

#endif
