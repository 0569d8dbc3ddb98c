/*
 * Matches input with its receiver. X RECORD does not say, and asking later would be too late, so
 * this follows the focus and the grabs in the same stream as the input.
 */
#ifndef AXLE_TAP_MATCHER_H
#define AXLE_TAP_MATCHER_H

#include <stdbool.h>
#include <xcb/xproto.h>

typedef enum axle_receiver {
  AXLE_RECEIVER_UNKNOWN,
  AXLE_RECEIVER_OWN,
  AXLE_RECEIVER_OTHER
} axle_receiver;

typedef struct axle_matcher {
  bool (*owns)(void *context, uint32_t resource); /* whether our process made it */
  void *context;
  bool has_focus;
  bool has_keys;        /* the focus, unless a grab overrules it */
  bool focus_was_asked; /* for one of our windows, since the latest input */
  bool has_grab;
  axle_receiver grabber; /* who has asked for a grab since the latest input */
  xcb_key_press_event_t latest;
  axle_receiver receiver; /* of the latest input; what follows it may still change this */
} axle_matcher;

/* A key or a button went down. */
void axle_matcher_input(axle_matcher *matcher, const xcb_key_press_event_t *input);

/* A client asked for a grab. */
void axle_matcher_grab_asked(axle_matcher *matcher, uint32_t client);

/* A client asked for the focus to go to that window. */
void axle_matcher_focus_asked(axle_matcher *matcher, xcb_window_t window);

/* Any client got this focus event. */
void axle_matcher_focus(axle_matcher *matcher, const xcb_focus_in_event_t *event);

/* Any client got this press. Window managers get those in their clients' windows too. */
void axle_matcher_press(axle_matcher *matcher, const xcb_button_press_event_t *event);

#endif
