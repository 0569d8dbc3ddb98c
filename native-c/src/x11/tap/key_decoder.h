/* Turns key presses back into what they typed. */
#ifndef AXLE_X11_TAP_KEY_DECODER_H
#define AXLE_X11_TAP_KEY_DECODER_H

#include <xkbcommon/xkbcommon-compose.h>
#include <xkbcommon/xkbcommon.h>

#include "axle/tap.h"

/* The state of dead keys, or NULL if the system has no table of them. */
struct xkb_compose_state *axle_dead_keys_new(struct xkb_context *context);

/*
 * Fills the event's code and character from a key code and the event's modifiers. Returns false for
 * a key that is only on the way to another: a modifier or a dead key. `dead_keys` may be NULL.
 */
bool axle_decode_key(struct xkb_state *state, struct xkb_compose_state *dead_keys, unsigned key,
                     axle_tap_event *event);

#endif
