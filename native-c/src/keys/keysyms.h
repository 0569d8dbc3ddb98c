/* Key names, and the one keysym that stands for each character or key. */
#ifndef AXLE_KEYS_KEYSYMS_H
#define AXLE_KEYS_KEYSYMS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <xkbcommon/xkbcommon.h>

typedef struct axle_key_name {
  const char *name;
  xkb_keysym_t symbol; /* XKB_KEY_NoSymbol: the grammar knows the key, but Linux has none */
} axle_key_name;

/* The key of exactly that name, or NULL. */
const axle_key_name *axle_key_named(const uint16_t *word, size_t length);

/* The name nearest to `word` in any letter case, or NULL if none is within `max_edits`. */
const char *axle_key_name_near(const uint16_t *word, size_t length, size_t max_edits);

/*
 * The name of the key that `word` spells with underscores, as Java's Key and X11 do: PAGEDOWN for
 * PAGE_DOWN or Page_Down. NULL for any other word.
 */
const char *axle_key_name_spelled(const uint16_t *word, size_t length);

/* The keysym of a printable character. */
xkb_keysym_t axle_symbol_of(uint32_t character);

/* The printable character that a keysym from axle_symbol_of stands for; 0 for any other. */
uint32_t axle_symbol_character(xkb_keysym_t symbol);

/* Many characters have an old keysym and a Unicode one. This maps both to axle_symbol_of's. */
xkb_keysym_t axle_symbol_canonical(xkb_keysym_t symbol);

bool axle_symbol_is_modifier(xkb_keysym_t symbol);

/* The same modifier on the keyboard's other side, or XKB_KEY_NoSymbol. */
xkb_keysym_t axle_symbol_other_side(xkb_keysym_t symbol);

#endif
