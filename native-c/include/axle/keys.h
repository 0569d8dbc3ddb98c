/* The key grammar, and its translation to key events. Nothing here needs a display. */
#ifndef AXLE_KEYS_H
#define AXLE_KEYS_H

#include <stddef.h>
#include <stdint.h>

#include "axle/error.h"

#ifdef __cplusplus
extern "C" {
#endif

enum { AXLE_KEYS_MAX_CHARACTERS = 1000000 };

/* A checked key string. */
typedef struct axle_keys axle_keys;

/*
 * Checks `length` UTF-16 units against the grammar or, if `literal`, as plain text. Returns NULL on
 * failure. No message quotes the text, which may be a password.
 */
axle_keys *axle_keys_new(const uint16_t *text, size_t length, bool literal, axle_error *error);
void axle_keys_free(axle_keys *keys);

/* KeyEvent.Kind in Java lists the kinds in the same order. */
typedef enum axle_key_event_kind {
  AXLE_KEY_DOWN,
  AXLE_KEY_UP,
  AXLE_KEY_GROUP, /* `code` is the group to make active, from 0 */
  AXLE_KEY_LOCKS, /* `code` is the mask of modifiers to have locked */
  AXLE_KEY_BIND   /* `symbol` is put on the spare key `code` */
} axle_key_event_kind;

typedef struct axle_key_event {
  int32_t kind;
  int32_t code;
  int32_t symbol;    /* the keysym that the key gives */
  int32_t character; /* the code point that it types, or 0 */
} axle_key_event;

/* The events that a key string comes to on one layout. */
typedef struct axle_translation axle_translation;

/* `layout` is written as for setxkbmap: "de", "us(intl)", "us,ru". Returns NULL on failure. */
axle_translation *axle_translation_new(const axle_keys *keys, const char *layout,
                                       axle_error *error);
void axle_translation_free(axle_translation *translation);
size_t axle_translation_length(const axle_translation *translation);
const axle_key_event *axle_translation_events(const axle_translation *translation);

/* Writes the name of a keysym, such as "Shift_L", and returns its length. */
int axle_key_symbol_name(int32_t symbol, char *name, size_t size);

#ifdef __cplusplus
}
#endif

#endif
