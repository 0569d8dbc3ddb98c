/* Sends key strings through a driver, and puts the keyboard back as it was. */
#ifndef AXLE_INPUT_KEY_SENDER_H
#define AXLE_INPUT_KEY_SENDER_H

#include "driver/device.h"

typedef struct axle_key_sender {
  axle_device *device;
  int64_t timeout;
  axle_keyboard_state state;
  size_t keys_since_manager; /* typed since the window manager last caught up */

  /* The state of the current call. */
  axle_key_encoder encoder;
  axle_key_batch batch;
  bool pressed[AXLE_KEY_CODES];
  size_t events_in_flight;
  bool has_typed;
  bool has_input_method;
  axle_app_window window; /* the one that has the focus */
} axle_key_sender;

/*
 * The caller holds the input lock. On success `pressed` shows the keys that the tokens left down.
 * On failure there are none.
 */
bool axle_key_sender_type(axle_key_sender *sender, const axle_key_token *tokens, size_t count,
                          int64_t pace, axle_error *error);

/* Lists the tokens' characters that the keyboard cannot type. `characters` has room for `count`. */
bool axle_key_sender_find_lacking(axle_key_sender *sender, const axle_key_token *tokens,
                                  size_t count, int32_t *characters, size_t *found,
                                  axle_error *error);

/* Releases a key that an earlier call left down, even when interrupted or without the lock. */
void axle_key_sender_release(axle_key_sender *sender, uint8_t code);

#endif
