/* What a checked key string holds: keysyms to tap, hold and release, in order. */
#ifndef AXLE_KEYS_LEXER_H
#define AXLE_KEYS_LEXER_H

#include <xkbcommon/xkbcommon.h>

#include "axle/keys.h"

typedef enum axle_key_action { AXLE_TAP, AXLE_HOLD, AXLE_RELEASE } axle_key_action;

typedef struct axle_key_token {
  axle_key_action action;
  xkb_keysym_t symbol;
} axle_key_token;

/* Every AXLE_HOLD has its AXLE_RELEASE, and the pairs nest. */
struct axle_keys {
  size_t count;
  axle_key_token tokens[];
};

#endif
