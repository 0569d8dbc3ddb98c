/*
 * X RECORD tells of input twice. A device's event has the place and the modifiers, and no receiver.
 * The copy that a client gets has a receiver, and is cut short if it is of XInput 2. This pairs
 * them.
 */
#ifndef AXLE_TAP_MATCHER_H
#define AXLE_TAP_MATCHER_H

#include <xcb/xproto.h>

enum { AXLE_MATCHER_SIZE = 1024, AXLE_RECORDED_EVENT_SIZE = 32 };

/* The device events that no client of ours has got. Zero it to start. */
typedef struct axle_matcher {
  xcb_key_press_event_t recent[AXLE_MATCHER_SIZE];
  unsigned next;
} axle_matcher;

void axle_matcher_add(axle_matcher *matcher, const void *device_event);

/* The device event of a delivered event, or NULL. Zero it to keep it from matching again. */
xcb_key_press_event_t *axle_matcher_find(axle_matcher *matcher, const void *delivered,
                                         uint8_t xinput_opcode);

#endif
