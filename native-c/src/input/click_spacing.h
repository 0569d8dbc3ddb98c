/* Keeps separate clicks from merging into a double or triple click. */
#ifndef AXLE_INPUT_CLICK_SPACING_H
#define AXLE_INPUT_CLICK_SPACING_H

#include "driver/device.h"

/* The earliest time for `count` clicks. `setting` is the user's double-click time, or 0. */
int64_t axle_click_earliest_time(const axle_press_history *history, axle_press next, int count,
                                 int64_t setting);

/* Waits until that time. A driver that shares the history among mice overwrites `history`. */
bool axle_click_await_gap(axle_device *device, axle_press_history *history, axle_press next,
                          int count, axle_error *error);

/* Adds `count` presses that have just been sent to the history. */
void axle_click_record(axle_device *device, axle_press_history *history, axle_press press,
                       int count);

#endif
