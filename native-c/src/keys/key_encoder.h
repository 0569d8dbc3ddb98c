/*
 * Turns tokens into key events, one batch at a time. A character that the layout lacks is bound to
 * a level of a spare key. A batch ends when those are used up, so that the caller can let the
 * application catch up before the keys get other meanings.
 */
#ifndef AXLE_KEYS_KEY_ENCODER_H
#define AXLE_KEYS_KEY_ENCODER_H

#include "keys/layout.h"
#include "keys/lexer.h"

enum {
  AXLE_SPARE_LEVELS = 4,
  AXLE_BATCH_TOKENS = 512,
  /* Group, locks, each shifter down and up, and the key up, down and up. */
  AXLE_EVENTS_PER_TOKEN = 2 + 2 * AXLE_SHIFTERS + 3
};

/* What each borrowed key gives: alone, with Shift, with Level3, and with both. */
typedef struct axle_bindings {
  xkb_keysym_t symbols[AXLE_KEY_CODES][AXLE_SPARE_LEVELS];
} axle_bindings;

typedef struct axle_key_encoder {
  /* The caller sets these, from the keyboard's state, and zeroes the rest. */
  const axle_layout *layout;
  const axle_key_token *next;
  const axle_key_token *end;
  unsigned spare_levels; /* 2 or 4, or 0 if no key can be bound */
  unsigned group;
  unsigned locks;
  bool down_already[AXLE_KEY_CODES];
  axle_bindings bindings;
  bool splits_into_surrogates; /* a character past U+FFFF becomes two keys */
  bool spells_in_hex;          /* it becomes Control+Shift+U, its hexadecimal number and a space */
  bool group_is_fixed;         /* only the keys of `group` may be used */
  size_t batch_limit;          /* the most tokens in a batch, or 0 for AXLE_BATCH_TOKENS */

  bool low_surrogate_next;
  unsigned hex_step; /* how many keys of that spelling are done */
  unsigned chord_depth;
  unsigned holds[AXLE_KEY_CODES];
  xkb_keysym_t held_for[AXLE_KEY_CODES];
} axle_key_encoder;

typedef struct axle_key_batch {
  unsigned group; /* the state that the events start from */
  unsigned locks;
  size_t token_count;
  size_t token_ends[AXLE_BATCH_TOKENS]; /* the index after each token's last event */
  size_t event_count;
  axle_key_event events[AXLE_BATCH_TOKENS * AXLE_EVENTS_PER_TOKEN];
} axle_key_batch;

/* Encodes at least one token. The encoder's bindings must be in place before the batch is sent. */
bool axle_key_encoder_next(axle_key_encoder *encoder, axle_key_batch *batch, axle_error *error);

/* Whether the layout gives `symbol` with no spare key. */
bool axle_key_encoder_has_key(const axle_key_encoder *encoder, xkb_keysym_t symbol);

#endif
