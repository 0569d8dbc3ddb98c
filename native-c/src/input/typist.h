/* Plays the coder's runs on a display, and puts the keyboard back as it was. Needs the turn. */
#ifndef AXLE_INPUT_TYPIST_H
#define AXLE_INPUT_TYPIST_H

#include "input/barrier.h"
#include "input/spare_keys.h"

typedef struct axle_typist {
  axle_link *link;
  int64_t timeout;
  axle_layout *layout; /* kept until the keymap changes; the owner frees it */
  axle_spare_keys spares;
  size_t keys_since_manager; /* typed since the window manager last caught up */

  /* Of the current call. */
  axle_coder coder;
  axle_run run;
  bool pressed[AXLE_KEY_CODES];
  bool keys_in_flight;
  axle_receiver receiver;
} axle_typist;

/* On success `pressed` shows the keys that the tokens left down. On failure there are none. */
bool axle_typist_type(axle_typist *typist, const axle_key_token *tokens, size_t count, int64_t pace,
                      axle_error *error);

/* Releases a key that an earlier call left down, even when interrupted. */
void axle_typist_release(axle_typist *typist, uint8_t code);

#endif
