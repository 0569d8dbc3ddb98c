/* Remembers the last two presses, and delays a click that a toolkit could merge with them. */
#include "input/click_spacing.h"

#include <stdlib.h>

#define MARGIN (20 * AXLE_MILLISECOND)

static int64_t larger(int64_t a, int64_t b) {
  return a > b ? a : b;
}

static int64_t clear_of(axle_press earlier, axle_press next, int64_t gap) {
  int distance = AXLE_COMMON_QUIRKS.double_click_distance;
  bool could_merge = earlier.button == next.button &&
                     labs((long)earlier.point.x - next.point.x) <= distance &&
                     labs((long)earlier.point.y - next.point.y) <= distance;
  /* A press from the future was timed by another machine's clock. */
  int64_t time = earlier.time < next.time ? earlier.time : next.time;
  return could_merge ? time + gap + MARGIN : 0;
}

int64_t axle_click_earliest_time(const axle_press_history *history, axle_press next, int count,
                                 int64_t setting) {
  int64_t twice = larger(AXLE_COMMON_QUIRKS.double_click_time, setting);
  int64_t thrice = larger(AXLE_COMMON_QUIRKS.triple_click_time, 2 * setting);
  int64_t earliest = larger(clear_of(history->last, next, count > 1 ? thrice : twice),
                            clear_of(history->before_last, next, thrice));
  /* A double click also waits for a click anywhere else; see toolkit_quirks.c. */
  next.point = history->last.point;
  return count > 1 ? larger(earliest, clear_of(history->last, next, twice)) : earliest;
}

bool axle_click_await_gap(axle_device *device, axle_press_history *history, axle_press next,
                          int count, axle_error *error) {
  const axle_pointer_ops *pointer = device->pointer;
  if (pointer->load_presses)
    *history = pointer->load_presses(device);
  next.time = axle_now();
  int64_t setting = pointer->double_click_time ? pointer->double_click_time(device) : 0;
  return axle_device_sleep_until(device, axle_click_earliest_time(history, next, count, setting),
                                 error);
}

void axle_click_record(axle_device *device, axle_press_history *history, axle_press press,
                       int count) {
  const axle_pointer_ops *pointer = device->pointer;
  /* Both are round trips, so the server has stamped the presses before the clock is read. */
  if (pointer->load_presses)
    *history = pointer->load_presses(device);
  else
    device->connection->sync(device);
  press.time = axle_now();
  *history = (axle_press_history){press, count > 1 ? press : history->last};
  if (pointer->store_presses)
    pointer->store_presses(device, history);
}
