/* The application that injected events go to, and what can be told about its toolkit. */
#ifndef AXLE_INPUT_RECEIVER_H
#define AXLE_INPUT_RECEIVER_H

#include "input/link.h"
#include "input/path.h"

typedef struct axle_receiver {
  xcb_window_t id; /* its top-level window, or XCB_NONE */
  bool answers_pings;
  bool is_qt;
  bool is_awt;
} axle_receiver;

axle_receiver axle_receiver_of_keys(axle_link *link);
axle_receiver axle_receiver_under_pointer(axle_link *link);

bool axle_receiver_contains(axle_link *link, axle_receiver receiver, axle_point point);

/* Whether its input is handled where no barrier reaches: by a page, or on AWT's event thread. */
bool axle_receiver_acts_late(axle_link *link, axle_receiver receiver);

/* Chromium does not listen for changes to single keys, and must be told of them. */
void axle_receiver_announce_keymap(axle_link *link, axle_receiver receiver);

/* Until axle_receiver_ignore, link->awaited_gone says whether its window has been destroyed. */
void axle_receiver_follow(axle_link *link, axle_receiver receiver);
void axle_receiver_ignore(axle_link *link, axle_receiver receiver);

#endif
