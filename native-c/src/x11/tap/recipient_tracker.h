/*
 * Works out whether a key or a click went to the tap's process. X RECORD does not say, and asking
 * later would be too late, so this follows the focus and the grabs in the same stream as the input.
 */
#ifndef AXLE_X11_TAP_RECIPIENT_TRACKER_H
#define AXLE_X11_TAP_RECIPIENT_TRACKER_H

#include <stdbool.h>
#include <xcb/xproto.h>

typedef enum axle_recipient {
  AXLE_RECIPIENT_UNKNOWN,
  AXLE_RECIPIENT_OWN,
  AXLE_RECIPIENT_OTHER
} axle_recipient;

typedef struct axle_recipient_tracker {
  bool (*owns)(void *context, uint32_t resource); /* whether our process made it */
  void *context;
  bool has_focus;
  bool has_keys;        /* the focus, unless a grab overrules it */
  bool focus_was_asked; /* for one of our windows, since the latest input */
  bool has_grab;
  axle_recipient grabber; /* who has asked for a grab since the latest input */
  xcb_key_press_event_t latest;
  axle_recipient recipient; /* of the latest input; what follows it may still change this */
} axle_recipient_tracker;

/* A key or a button went down. */
void axle_recipient_on_input(axle_recipient_tracker *tracker, const xcb_key_press_event_t *input);

/* A client asked for a grab. */
void axle_recipient_on_grab_request(axle_recipient_tracker *tracker, uint32_t client);

/* A client asked for the focus to go to that window. */
void axle_recipient_on_focus_request(axle_recipient_tracker *tracker, xcb_window_t window);

/* Any client got this focus event. */
void axle_recipient_on_focus_event(axle_recipient_tracker *tracker,
                                   const xcb_focus_in_event_t *event);

/* Any client got this press. Window managers get those in their clients' windows too. */
void axle_recipient_on_button_event(axle_recipient_tracker *tracker,
                                    const xcb_button_press_event_t *event);

#endif
