#include "input/presses.h"

#include <stdlib.h>
#include <string.h>

/* The longest defaults: Chromium's and Swing's for a double click, GTK 3's for a triple. */
#define DOUBLE_CLICK_TIME (500 * AXLE_MILLISECOND)
#define TRIPLE_CLICK_TIME (800 * AXLE_MILLISECOND)
#define MARGIN (20 * AXLE_MILLISECOND)

/* Toolkits allow about 5 pixels, times the scale factor. */
enum { MERGE_DISTANCE = 16 };

static int64_t larger(int64_t a, int64_t b) {
  return a > b ? a : b;
}

static int64_t clear_of(axle_press earlier, axle_press next, int64_t gap) {
  bool could_merge = earlier.button == next.button &&
                     labs((long)earlier.point.x - next.point.x) <= MERGE_DISTANCE &&
                     labs((long)earlier.point.y - next.point.y) <= MERGE_DISTANCE;
  /* A press from the future was timed by another machine's clock. */
  int64_t time = earlier.time < next.time ? earlier.time : next.time;
  return could_merge ? time + gap + MARGIN : 0;
}

/* GTK 3 calls a press triple if the one before last was recent and near, whatever came between. */
int64_t axle_presses_earliest(const axle_press_history *history, axle_press next, int count,
                              int64_t setting) {
  int64_t twice = larger(DOUBLE_CLICK_TIME, setting);
  int64_t thrice = larger(TRIPLE_CLICK_TIME, 2 * setting);
  int64_t earliest = larger(clear_of(history->last, next, count > 1 ? thrice : twice),
                            clear_of(history->before_last, next, thrice));
  /* GTK also loses a double click that follows soon after a click anywhere else. */
  next.point = history->last.point;
  return count > 1 ? larger(earliest, clear_of(history->last, next, twice)) : earliest;
}

/* An XSETTINGS integer is its padded name, a serial number and the value. */
static int64_t double_click_setting(axle_link *link) {
  static const char NAME[20] = "Net/DoubleClickTime";
  enum { VALUE_OFFSET = sizeof NAME + 4, LONGEST_MILLISECONDS = 5000 };
  xcb_window_t owner = axle_link_owner(link, AXLE_XSETTINGS_OWNER);
  xcb_get_property_reply_t *settings =
      owner ? axle_link_property(link, owner, AXLE_XSETTINGS) : NULL;
  if (!settings)
    return 0;
  const char *bytes = xcb_get_property_value(settings);
  size_t length = (size_t)xcb_get_property_value_length(settings);
  const char *name = memmem(bytes, length, NAME, strlen(NAME));
  uint32_t milliseconds = 0;
  if (name && (size_t)(name - bytes) + VALUE_OFFSET + sizeof milliseconds <= length)
    memcpy(&milliseconds, name + VALUE_OFFSET, sizeof milliseconds);
  free(settings);
  return milliseconds <= LONGEST_MILLISECONDS ? milliseconds * AXLE_MILLISECOND : 0;
}

static axle_press_history read_history(axle_link *link) {
  axle_press_history history = {0};
  xcb_get_property_reply_t *note = axle_link_property(link, link->root, AXLE_LAST_PRESSES);
  if (note && xcb_get_property_value_length(note) == sizeof history)
    memcpy(&history, xcb_get_property_value(note), sizeof history);
  free(note);
  return history;
}

bool axle_presses_keep_apart(axle_link *link, axle_press next, int count, axle_error *error) {
  axle_press_history history = read_history(link);
  next.time = axle_now();
  int64_t earliest = axle_presses_earliest(&history, next, count, double_click_setting(link));
  return axle_link_sleep_until(link, earliest, error);
}

void axle_presses_note(axle_link *link, axle_press press, int count) {
  /* Reading is a round trip, so the server has stamped the presses by the time we take. */
  axle_press_history history = read_history(link);
  press.time = axle_now();
  history = (axle_press_history){press, count > 1 ? press : history.last};
  xcb_change_property(link->x, XCB_PROP_MODE_REPLACE, link->root, link->atoms[AXLE_LAST_PRESSES],
                      XCB_ATOM_CARDINAL, 8, sizeof history, &history);
}
