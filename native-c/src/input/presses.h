/*
 * Keeps separate clicks from merging into a double or triple click. The last two presses are noted
 * on the root window, so that this holds across processes.
 */
#ifndef AXLE_INPUT_PRESSES_H
#define AXLE_INPUT_PRESSES_H

#include "input/link.h"
#include "input/path.h"

typedef struct axle_press {
  int64_t time;
  axle_point point;
  int button; /* 0: there was no such press */
  int unused;
} axle_press;

typedef struct axle_press_history {
  axle_press last;
  axle_press before_last;
} axle_press_history;

/* The earliest time for `count` clicks. `setting` is the user's double-click time, or 0. */
int64_t axle_presses_earliest(const axle_press_history *history, axle_press next, int count,
                              int64_t setting);

bool axle_presses_keep_apart(axle_link *link, axle_press next, int count, axle_error *error);

/* Notes `count` presses that have just been injected. */
void axle_presses_note(axle_link *link, axle_press press, int count);

#endif
