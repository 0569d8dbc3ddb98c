/* The drag-and-drop table of the X11 driver. */
#ifndef AXLE_X11_INPUT_XDND_MONITOR_H
#define AXLE_X11_INPUT_XDND_MONITOR_H

#include "driver/driver.h"

extern const axle_dnd_ops AXLE_XDND_MONITOR;

#endif
